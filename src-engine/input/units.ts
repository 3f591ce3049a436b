import { z } from 'zod';
import { field } from './field';

export const unitsSchema = z.strictObject({
  length: field(z.enum(['mm', 'm', 'in']), 'The unit of every size.'),
  stress: field(
    z.enum(['MPa', 'ksi']),
    'The unit of stress. With MPa, toughness is in MPa√m and K/σ in √m; with ksi, in ksi√in and √in.',
  ),
});
export type Units = z.infer<typeof unitsSchema>;

const dimensions = ['length', 'stress', 'geometry', 'toughness'] as const;
export type Dimension = (typeof dimensions)[number];
export const isDimension = (unit: unknown): unit is Dimension => dimensions.some((each) => each === unit);

const METRES = { mm: 1e-3, m: 1, in: 0.0254 };
const MEGAPASCALS = { MPa: 1, ksi: 6.894757293168361 };

/** The length under the root in toughness and K/σ. It follows the unit of stress, not that of the sizes. */
function rootLength({ stress }: Units): 'm' | 'in' {
  return stress === 'MPa' ? 'm' : 'in';
}

/** One of the case's units, in m, MPa, √m or MPa√m. */
export function inSI(dimension: Dimension, units: Units): number {
  const geometry = Math.sqrt(METRES[rootLength(units)]);
  const stress = MEGAPASCALS[units.stress];
  return { length: METRES[units.length], stress, geometry, toughness: stress * geometry }[dimension];
}

export function unitSymbol(dimension: Dimension, units: Units): string {
  const geometry = `√${rootLength(units)}`;
  return { ...units, geometry, toughness: units.stress + geometry }[dimension];
}
