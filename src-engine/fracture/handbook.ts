import type { Handbook } from './schema';

/** The largest a / W for which the edge-crack polynomial is within about 1 %. */
export const EDGE_CRACK_REACH = 0.7;
/** How far from the plate's centre, as a share of its width, the secant corrections hold as well. */
const SECANT_REACH = 0.4;

/** β of a through crack at one edge of a plate in tension, for `depth` = a / W (Gross and Brown's polynomial). */
export function edgeCrackBeta(depth: number): number {
  return 1.12 + depth * (-0.231 + depth * (10.55 + depth * (-21.72 + depth * 30.39)));
}

/** One through crack at a central open hole: Newman's fit to Bowie's solution, and his correction for the width. */
function holeCrackBeta(size: number, radius: number, width: number): number {
  const near = radius / (radius + size);
  const bowie = 0.707 + near * (-0.18 + near * (6.55 + near * (-10.54 + near * 6.85)));
  const narrowing =
    Math.cos((Math.PI * radius) / width) * Math.cos((Math.PI * (2 * radius + size)) / (2 * (width - size)));
  return bowie / Math.sqrt(narrowing);
}

/** β against crack size, and the largest size for which it holds. */
export function handbookSolution(handbook: Handbook): { beta: (size: number) => number; reach: number } {
  const { width } = handbook;
  switch (handbook.type) {
    case 'edge-crack':
      return { beta: (size) => edgeCrackBeta(size / width), reach: EDGE_CRACK_REACH * width };
    case 'centre-crack':
      // Feddersen's secant formula.
      return { beta: (size) => 1 / Math.sqrt(Math.cos((Math.PI * size) / width)), reach: SECANT_REACH * width };
    case 'hole-crack': {
      const radius = handbook.diameter / 2;
      return { beta: (size) => holeCrackBeta(size, radius, width), reach: Math.max(0, SECANT_REACH * width - radius) };
    }
  }
}
