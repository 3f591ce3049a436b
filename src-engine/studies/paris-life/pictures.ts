import type { Draft } from '../../input/draft';
import type { Point } from '../../input/fields';
import { evenSteps } from '../../numerics/grid';
import { growthPerCycle } from './mean-curve';
import type { ParisPictures } from './result';
import { crackSchema, isLoaded, levelsSchema } from './schema';
import { momentsOf } from './spectrum';

export function parisPictures(draft: Draft): ParisPictures {
  const levels = levelsSchema.safeParse(draft.spectrum).data;
  if (!levels?.some(isLoaded)) return {};
  // Until the exponent is given, the shares of the growth are not known.
  const m = crackSchema.shape.m.safeParse(draft.m).data;
  const spectrum = momentsOf(levels, m ?? 1).levels.map((level) => (m ? level : { ...level, share: 0 }));
  const crack = crackSchema.safeParse(draft).data;
  if (!crack || crack.limitSize <= crack.initialSize) return { spectrum };
  const law = evenSteps(crack.initialSize, crack.limitSize, 60)
    .map((size): Point => [size, growthPerCycle(crack, size, spectrum[0].stress)])
    .filter(([, growth]) => Number.isFinite(growth));
  return { spectrum, law };
}
