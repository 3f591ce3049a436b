import { flawDistribution } from '../../distributions/flaw';
import type { Point } from '../../input/fields';
import { message } from '../../messages/message';
import { breaksWithin, evenSteps, sortedDistinct } from '../../numerics/grid';
import { fitPiecewise } from '../../numerics/piecewise-fit';
import { segmentAt } from '../../numerics/search';
import { sum } from '../../numerics/statistics';
import { stage, type Progress } from '../../progress';
import { EXTINCT, type Ensemble } from '../exact/ensemble';
import { sieveOf } from '../exact/sieve';
import { withPlanMade } from '../plan/programme';
import { quickEnsemble } from '../quick-history';
import { FLOOR } from '../result';
import type { Inspection } from '../life/schema';
import { inOrder, type RiskCase } from '../schema';
import { MAX_SIZE_TIMES, type CrackSizes, type SizeDistribution } from './schema';

const SIZE_STEPS = 200;

/** The share of all locations, unfailed, whose crack lies in each band; with `inspection`, of those that it finds. */
function sharesByBand(ensemble: Ensemble, time: number, edges: number[], inspection?: Inspection): number[] {
  const { location } = ensemble;
  const { growth, criticalAge } = location.crack;
  const found = inspection && sieveOf(location, inspection).found;
  const ages = [-Infinity, ...edges.map((size) => growth.ageAt(size)), Infinity];
  const breaks = breaksWithin(location.loads.flow.breaks[0], criticalAge, [
    ...ages.slice(1, -1),
    ...(found?.breaks ?? []),
  ]);
  const weight = fitPiecewise((age) => found?.at(age) ?? 1, breaks, location.resolution.fit);
  const shares = ages.slice(1).map(() => 0);
  ensemble.survivorsByPanel(time, weight).forEach((share, panel) => {
    shares[segmentAt(ages, (weight.breaks[panel] + weight.breaks[panel + 1]) / 2)] += share;
  });
  return shares;
}

/** Between two sizes, the exceedance is taken as straight on Weibull paper. */
function sizeExceededBy(exceedance: Point[], share: number): number {
  const end = exceedance.findIndex(([, beyond]) => beyond <= share);
  if (end <= 0) return exceedance[end < 0 ? exceedance.length - 1 : 0][0];
  const onPaper = (beyond: number): number => Math.log(-Math.log(Math.min(beyond, 1 - 1e-15)));
  const [[from, before], [to, after]] = exceedance.slice(end - 1, end + 1);
  return from * (to / from) ** ((onPaper(share) - onPaper(before)) / (onPaper(after) - onPaper(before)));
}

function distributionAt(ensemble: Ensemble, time: number, sizes: number[]): SizeDistribution | undefined {
  const shares = sharesByBand(ensemble, time, sizes);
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
  const inspections = inOrder(withPlanMade(input, stage(progress, 0, 0.2)).inspections);
  let ensemble = quickEnsemble(input, stage(progress, 0.2, 0.3));
  const { criticalSize } = ensemble.location.crack;
  const inspectionTimes = inspections.map(({ time }) => time).filter((time) => time <= input.serviceLife);
  const wanted = new Set(
    input.crackSizes?.times ?? [...inspectionTimes.slice(0, MAX_SIZE_TIMES - 1), input.serviceLife],
  );
  const edges = sortedDistinct(input.crackSizes?.bands ?? roundSizes(criticalSize)).filter(
    (size) => size < criticalSize,
  );
  const small = [input.initialFlaw, input.repairFlaw ?? input.initialFlaw].map((flaw) =>
    flawDistribution(flaw).sizeAtHazard(0.01),
  );
  const smallest = Math.max(Math.min(...small, criticalSize / 100), criticalSize * 1e-9);
  const sizes = evenSteps(Math.log(smallest), Math.log(criticalSize), SIZE_STEPS).map(Math.exp);

  const result: CrackSizes = { times: [], findings: [], messages: [] };
  const moments = sortedDistinct([...wanted, ...inspections.map(({ time }) => time)]);
  moments.forEach((time, i) => {
    progress(0.3 + (0.7 * i) / moments.length);
    const before = wanted.has(time) ? distributionAt(ensemble, time, sizes) : undefined;
    const due = inspections.filter((inspection) => inspection.time === time);
    for (const inspection of due) {
      const survivors = ensemble.survivors(time);
      const chances = sharesByBand(ensemble, time, edges, inspection).map((share) =>
        survivors < EXTINCT ? 0 : share / survivors,
      );
      const bands = chances.map((chance, band) => ({
        from: [0, ...edges][band],
        to: [...edges, criticalSize][band],
        chance,
      }));
      result.findings.push({ time, found: sum(chances), bands });
      ensemble = ensemble.inspect(time, inspection).after;
    }
    const after = before && due.length > 0 ? distributionAt(ensemble, time, sizes) : undefined;
    if (before) result.times.push({ time, before, ...(after && { after }) });
    else if (wanted.has(time)) result.messages.push(message('warning', 'no-survivors', { time }));
  });
  return result;
}
