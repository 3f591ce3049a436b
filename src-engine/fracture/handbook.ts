import type { Handbook } from './schema';

/** The largest a / W that is offered. Beyond it, so little of the plate is left that it yields first. */
export const EDGE_CRACK_REACH = 0.7;
/** How far from the plate's centre, as a share of its width, the secant corrections hold as well. */
const SECANT_REACH = 0.4;

/** β of a through crack at one edge of a plate in tension, for `depth` = a / W (Tada's formula). */
export function edgeCrackBeta(depth: number): number {
  const angle = (Math.PI * depth) / 2;
  const widening = angle > 0 ? Math.sqrt(Math.tan(angle) / angle) : 1;
  return (widening * (0.752 + 2.02 * depth + 0.37 * (1 - Math.sin(angle)) ** 3)) / Math.cos(angle);
}

/** The stress at the edge of a central hole over the gross stress, for `share` = d / W (Peterson's fit). */
function holeConcentration(share: number): number {
  const left = 1 - share;
  return (2 + left * (0.284 + left * (-0.6 + left * 1.32))) / left;
}

/**
 * One through crack at a central open hole: a quartic fit for a wide plate, and Newman's correction for the width. That
 * is up to 5 % low for a small crack at a large hole, which is raised to the hole's own stress concentration.
 */
function holeCrackBeta(size: number, radius: number, width: number): number {
  const near = radius / (radius + size);
  const wide = 0.7071 + near * (0.7548 + near * (0.3415 + near * (0.642 + near * 0.9196)));
  const narrowing =
    Math.cos((Math.PI * radius) / width) * Math.cos((Math.PI * (2 * radius + size)) / (2 * (width - size)));
  const shortfall = (holeConcentration((2 * radius) / width) * Math.cos((Math.PI * radius) / width)) / 3 - 1;
  return (wide / Math.sqrt(narrowing)) * (1 + near * Math.max(0, shortfall));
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
