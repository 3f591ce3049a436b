import { convertDraft, type Dimensions } from '../input/conversion';
import type { Draft } from '../input/draft';
import { inSI, type Units } from '../input/units';

export const parisDimensions: Record<string, Dimensions> = {
  initialSize: 'length',
  limitSize: 'length',
  spectrum: [{ fields: { stress: 'stress' } }],
};

/** The same study in other units. The dimension of C depends on m, so no table of dimensions can hold it. */
export function convertStudy(draft: Draft, from: Units, to: Units): Draft {
  const { C, m, data, stressUnit = from.stress } = draft;
  const converted = { ...convertDraft(draft, parisDimensions, from, to), ...(data !== undefined && { stressUnit }) };
  if (typeof C !== 'number' || typeof m !== 'number' || from.stress === to.stress) return converted;
  const inMetres = (units: Units): number => inSI('geometry', units) ** 2 / inSI('toughness', units) ** m;
  return { ...converted, C: Number(((C * inMetres(from)) / inMetres(to)).toPrecision(12)) };
}
