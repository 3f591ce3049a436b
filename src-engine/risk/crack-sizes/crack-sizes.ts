import { flawDistribution } from '../../distributions/flaw';
import type { Point } from '../../input/fields';
import { message } from '../../messages/message';
import { evenSteps, sortedDistinct } from '../../numerics/grid';
import { sum } from '../../numerics/statistics';
import { stage, type Progress } from '../../progress';
import { EXTINCT, type Ensemble } from '../exact/ensemble';
import { eventsOf } from '../life/events';
import { withPlanMade } from '../plan/programme';
import { quickLife } from '../quick-history';
import { FLOOR } from '../result';
import type { RiskCase } from '../schema';
import { MAX_SIZE_TIMES, type CrackSizes, type SizeDistribution } from './schema';

const SIZE_STEPS = 200;

/** Between two sizes, the exceedance is taken as straight on Weibull paper. */
function sizeExceededBy(exceedance: Point[], share: number): number {
  const end = exceedance.findIndex(([, beyond]) => beyond <= share);
  if (end <= 0) return exceedance[end < 0 ? exceedance.length - 1 : 0][0];
  const onPaper = (beyond: number): number => Math.log(-Math.log(Math.min(beyond, 1 - 1e-15)));
  const [[from, before], [to, after]] = exceedance.slice(end - 1, end + 1);
  return from * (to / from) ** ((onPaper(share) - onPaper(before)) / (onPaper(after) - onPaper(before)));
}

function distributionAt(ensemble: Ensemble, time: number, sizes: number[]): SizeDistribution | undefined {
  const shares = ensemble.sharesBySize(time, sizes);
  const total = sum(shares);
  if (total < EXTINCT) return undefined;
  const exceedance = sizes.map((size, i): Point => [size, Math.max(FLOOR, sum(shares.slice(i + 1)) / total)]);
  const [median, oneInHundred, oneInTenThousand] = [0.5, 1e-2, 1e-4].map((share) => sizeExceededBy(exceedance, share));
  return { exceedance, median, oneInHundred, oneInTenThousand };
}

/** The sizes 1, 2, 5, 10, … in the two decades below the critical one. */
function roundSizes(criticalSize: number): number[] {
  const decade = Math.floor(Math.log10(criticalSize));
  const sizes = [-2, -1, 0].flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${decade + power}`)));
  return sizes.filter((size) => size > criticalSize / 100);
}

/** How large the cracks are at the chosen times, and how large those are that each inspection finds. */
export function crackSizes(input: RiskCase, progress: Progress): CrackSizes {
  const listed = withPlanMade(input, stage(progress, 0, 0.2));
  const events = eventsOf(listed);
  const inspections = events.filter((event) => event.type === 'inspection');
  let life = quickLife(listed, stage(progress, 0.2, 0.3));
  const { structures } = life.ensemble.location;
  const criticalSize = Math.max(...structures.map(({ crack }) => crack.criticalSize));
  const inspectionTimes = inspections.map(({ time }) => time).filter((time) => time <= input.serviceLife);
  const wanted = new Set(
    input.crackSizes?.times ?? [...inspectionTimes.slice(0, MAX_SIZE_TIMES - 1), input.serviceLife],
  );
  const edges = sortedDistinct(input.crackSizes?.bands ?? roundSizes(criticalSize)).filter(
    (size) => size < criticalSize,
  );
  const small = structures
    .flatMap(({ born, renewals }) => [born, ...renewals])
    .map(({ flaw }) => flawDistribution(flaw).sizeAtHazard(0.01));
  const smallest = Math.max(Math.min(...small, criticalSize / 100), criticalSize * 1e-9);
  const sizes = evenSteps(Math.log(smallest), Math.log(criticalSize), SIZE_STEPS).map(Math.exp);

  const result: CrackSizes = { times: [], findings: [], messages: [] };
  const moments = sortedDistinct([...wanted, ...inspections.map(({ time }) => time)]);
  moments.forEach((time, i) => {
    progress(0.3 + (0.7 * i) / moments.length);
    life = life.while((event) => event.time < time);
    const before = wanted.has(time) ? distributionAt(life.ensemble, time, sizes) : undefined;
    for (const inspection of inspections.filter((each) => each.time === time)) {
      const { ensemble } = life.while((event) => event.type === 'inspection' && event.row !== inspection.row);
      const survivors = ensemble.survivors(time);
      const chances = ensemble
        .sharesBySize(time, edges, inspection)
        .map((share) => (survivors < EXTINCT ? 0 : share / survivors));
      const bands = chances.map((chance, band) => ({
        from: [0, ...edges][band],
        to: [...edges, criticalSize][band],
        chance,
      }));
      result.findings.push({ time, found: sum(chances), bands });
    }
    const changed = events.some((event) => event.time === time && ['inspection', 'modification'].includes(event.type));
    life = life.while((event) => event.time <= time);
    const after = before && changed ? distributionAt(life.ensemble, time, sizes) : undefined;
    if (before) result.times.push({ time, before, ...(after && { after }) });
    else if (wanted.has(time)) result.messages.push(message('warning', 'no-survivors', { time }));
  });
  return result;
}
