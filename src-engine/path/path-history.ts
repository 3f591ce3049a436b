import { evenStage, type Progress } from '../progress';
import { riskPoint, type History, type Stretch } from '../risk/history';
import { FLOOR, type RiskPoint } from '../risk/result';
import { joinedLife, type Sequel } from './convolution';
import { INSTANT, peakTimes, tabulateLife, type Life, type LifePoint, type Span } from './life';

/** With fewer survivors than this, every location is taken to have failed, and the next flight fails for certain. */
const EXTINCT = 1e-9;

export interface Path {
  /** Only the first has events. */
  sections: History[];
  horizon: number;
  /** The hours that the first section, and so the path, is known to have survived. */
  flown: number;
  flightHours: number;
}

/** A path with its sections' lives in tables that hold to `tolerance`. */
export interface TabulatedPath extends Path {
  lives: Life[];
  tolerance: number;
}

/** A history that computes each time once. A fine table has all the points of a coarse one. */
export function remembering({ stretches, flown }: History): History {
  const remember = (stretch: Stretch): Stretch => {
    const known = new Map<number, RiskPoint>();
    const at = (time: number): RiskPoint => {
      const point = known.get(time) ?? stretch.at(time);
      known.set(time, point);
      return point;
    };
    return { ...stretch, at };
  };
  return { stretches: stretches.map(remember), flown };
}

/** Nothing fails before `flown`, whatever the risk was thought to be at the time. */
function spansOf({ stretches }: History, flown: number, horizon: number): Span[] {
  const past: Span = {
    start: 0,
    end: Math.min(flown, horizon),
    at: (time) => ({ time, density: 0, failed: 0, survived: 1 }),
  };
  const ahead = stretches.map((stretch, i) => ({
    start: Math.max(stretch.start, flown),
    end: Math.min(horizon, stretches.at(i + 1)?.start ?? horizon),
    at: (time: number): LifePoint => {
      const { lambda, cumulative } = stretch.at(time);
      return { time, density: lambda * (1 - cumulative), failed: cumulative, survived: 1 - cumulative };
    },
  }));
  return [past, ...ahead].filter(({ start, end }) => end > start);
}

export function tabulatePath(path: Path, tolerance: number, progress: Progress): TabulatedPath {
  const { sections, flown, horizon } = path;
  const lives = sections.map((history, i) =>
    tabulateLife(
      spansOf(history, i === 0 ? flown : 0, horizon),
      tolerance,
      FLOOR,
      evenStage(progress, i, sections.length),
    ),
  );
  return { ...path, lives, tolerance };
}

/** The risk of the whole path, where its later sections have these early growths. */
export function pathHistory(path: TabulatedPath, earlyGrowths: number[], progress: Progress): History {
  const { sections, lives, horizon, flown, flightHours, tolerance } = path;
  const spans = spansOf(sections[0], flown, horizon);
  const join = (life: Life, sequel: Sequel, over: Pick<Span, 'start' | 'end'>[], place: number): Life => {
    const joined = over.map((span) => ({ ...span, at: (time: number) => joinedLife(life, sequel, time) }));
    return tabulateLife(joined, tolerance, 0, evenStage(progress, place, 2 * lives.length));
  };

  // Sums may be taken in any order, and so may maxima. Taking the later ones first spares tables of the first's events.
  const sequels: Sequel[] = [];
  earlyGrowths.forEach((earlyGrowth, i) => {
    const [before, sequel] = [sequels.at(-1), { life: lives[i + 1], earlyGrowth }];
    if (before?.earlyGrowth === earlyGrowth && Number.isInteger(earlyGrowth)) {
      before.life = join(before.life, sequel, [{ start: 0, end: horizon }], i);
    } else sequels.push(sequel);
  });
  const last = sequels[sequels.length - 1];
  const soFar = sequels.slice(0, -1).reduce((life, sequel, i) => join(life, sequel, spans, lives.length + i), lives[0]);

  const at = (time: number): RiskPoint => {
    const { density, failed, survived } = joinedLife(soFar, last, time);
    const lambda = survived < EXTINCT ? 1 / flightHours : density / survived;
    return riskPoint(time, lambda, 0, survived < 0.5 ? 1 - survived : failed, flightHours);
  };
  // A sum smooths the jumps of its parts' rates. With early growth they show in the path's.
  const peaks = last.earlyGrowth > 0 ? [soFar, last.life].flatMap(peakTimes) : [];
  const instant = INSTANT * horizon;
  const settling = Math.max(instant, ...sections.map(({ stretches }) => stretches[0].settling));
  const stretches = spans.map(({ start, end }): Stretch => {
    // Where the sections' rates have no bound at the start, the rate halfway through the first flight stands for it.
    const rates = (): RiskPoint => at(start + Math.min(settling, end - start) / 2);
    return {
      start,
      opening: () => ({ ...rates(), time: start, cumulative: at(start + instant / 1000).cumulative }),
      at,
      settling,
      jumpsUntil: (until) => peaks.filter((time) => time > start && time < until),
      sizeFlow: (time) => at(time).lambda,
    };
  });
  return { stretches, flown };
}
