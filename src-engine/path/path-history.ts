import { evenStage, stage, type Progress } from '../progress';
import { riskPoint, type History, type Stretch } from '../risk/history';
import { FLOOR, type RiskPoint } from '../risk/result';
import { sumOfLives } from './convolution';
import { INSTANT, tabulateLife, type Life, type LifePoint, type Span } from './life';

/** With fewer survivors than this, every location is taken to have failed, and the next flight fails for certain. */
const EXTINCT = 1e-9;

export interface Path {
  /** Only the first has inspections. */
  sections: History[];
  serviceLife: number;
  flightHours: number;
}

function spansOf({ stretches }: History, horizon: number): Span[] {
  return stretches
    .map((stretch, i) => ({
      start: stretch.start,
      end: Math.min(horizon, stretches.at(i + 1)?.start ?? horizon),
      at: (time: number): LifePoint => {
        const { lambda, cumulative } = stretch.at(time);
        return { time, density: lambda * (1 - cumulative), failed: cumulative, survived: 1 - cumulative };
      },
    }))
    .filter(({ start, end }) => end > start);
}

/** The risk of the whole path, from tables of its sections' lives that hold to `tolerance`. */
export function pathHistory(path: Path, tolerance: number, progress: Progress): History {
  const { sections, serviceLife, flightHours } = path;
  const spans = sections.map((history) => spansOf(history, serviceLife));
  const [first, ...later] = spans.map((own, i) =>
    tabulateLife(own, tolerance, FLOOR, evenStage(progress, i, spans.length)),
  );
  const rest = later.reduce((sum, next): Life => {
    const whole: Span = { start: 0, end: serviceLife, at: (time) => sumOfLives(sum, next, time) };
    return tabulateLife([whole], tolerance, 0, stage(progress, 1, 1));
  });

  const at = (time: number): RiskPoint => {
    const { density, failed, survived } = sumOfLives(first, rest, time);
    const lambda = survived < EXTINCT ? 1 / flightHours : density / survived;
    return riskPoint(time, lambda, 0, survived < 0.5 ? 1 - survived : failed, flightHours);
  };
  const instant = INSTANT * serviceLife;
  const settling = Math.max(instant, ...sections.map(({ stretches }) => stretches[0].settling));
  const stretches = spans[0].map(({ start, end }): Stretch => {
    // Where the sections' rates have no bound at the start, the rate halfway through the first flight stands for it.
    const rates = (): RiskPoint => at(start + Math.min(settling, end - start) / 2);
    const opening = (): RiskPoint => ({ ...rates(), time: start, cumulative: at(start + instant / 1000).cumulative });
    return { start, opening, at, settling, jumpsUntil: () => [], sizeFlow: () => 0 };
  });
  return { stretches };
}
