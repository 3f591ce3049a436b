/** The largest a / W for which the edge-crack polynomial is within about 1 %. */
export const EDGE_CRACK_REACH = 0.7;

/** β of a through crack at one edge of a plate in tension, for `depth` = a / W (Gross and Brown's polynomial). */
export function edgeCrackBeta(depth: number): number {
  return 1.12 + depth * (-0.231 + depth * (10.55 + depth * (-21.72 + depth * 30.39)));
}
