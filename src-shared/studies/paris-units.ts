import { convertDraft } from '../../src-engine/input/conversion';
import type { Draft } from '../../src-engine/input/draft';
import { inSI, type Units } from '../../src-engine/input/units';
import { parisCaseSchema } from '../../src-engine/studies/paris-life/schema';

/** The same study in other units. The dimension of C depends on m, so no one factor converts it. */
export function convertStudy(draft: Draft, from: Units, to: Units): Draft {
  const { C, m, stressUnit = from.stress } = draft;
  const converted = { ...convertDraft(draft, parisCaseSchema, from, to), ...('data' in draft && { stressUnit }) };
  if (typeof C !== 'number' || typeof m !== 'number' || from.stress === to.stress) return converted;
  const inMetres = (units: Units): number => inSI('geometry', units) ** 2 / inSI('toughness', units) ** m;
  return { ...converted, C: Number(((C * inMetres(from)) / inMetres(to)).toPrecision(12)) };
}
