import type { Point } from '../input/fields';
import { linearThrough } from '../numerics/interpolation';
import { normalCdf } from '../numerics/normal';
import type { Pod } from './schema';

/** The chance that one inspection finds a crack. `missed` is 1 − `found`, exact where it is small. */
export interface Detection {
  found: (size: number) => number;
  missed: (size: number) => number;
  /** The sizes at which the curve bends, or which mark out its rise. */
  kinks: number[];
}

/** Nothing is found below the first point, and the last value holds above the last. */
function tabulated(points: Point[]): Detection {
  const fromZero: Point[] = [[points[0][0], 0], ...points];
  return {
    found: linearThrough(fromZero),
    missed: linearThrough(fromZero.map(([size, found]) => [size, 1 - found])),
    kinks: points.map(([size]) => size),
  };
}

function curveOf(pod: Pod): Detection {
  if (pod.type === 'table') return tabulated(pod.points);
  if (pod.type === 'ramp') {
    return tabulated([
      [pod.from, 0],
      [pod.to, 1],
    ]);
  }
  const score = (size: number): number => Math.log(size / pod.median) / pod.sigma;
  return {
    found: (size) => normalCdf(score(size)),
    missed: (size) => normalCdf(-score(size)),
    kinks: [-12, -4, 0, 4, 12].map((z) => pod.median * Math.exp(z * pod.sigma)),
  };
}

/** An inspection with this POD that is carried out with `probability`. */
export function detection(pod: Pod, probability = 1): Detection {
  const curve = curveOf(pod);
  return {
    found: (size) => probability * curve.found(size),
    missed: (size) => 1 - probability + probability * curve.missed(size),
    kinks: curve.kinks,
  };
}
