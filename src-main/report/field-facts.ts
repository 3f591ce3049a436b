import type { z } from 'zod';
import type { Draft, Json } from '../../src-engine/input/draft';
import { factsOf, fieldsOf } from '../../src-engine/input/field';
import { labelFields } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import { choiceText } from '../../src-shared/fields/choices';
import { unitText } from '../../src-shared/fields/units';
import type { Wording } from '../../src-shared/translation';
import type { Fact } from './blocks';
import { amount } from './input-sheet';

/**
 * A row for each plain field of a group, in its schema's order: what was given or else the default, with its unit.
 * `own` holds the rows of the fields that are worded otherwise, or none for those that are printed elsewhere.
 */
export function fieldFacts(
  schema: z.core.$ZodType,
  group: object,
  units: Units | undefined,
  wording: Wording,
  own: Partial<Record<string, Fact[]>> = {},
): Fact[] {
  const values: Partial<Draft> = group;
  return Object.entries(fieldsOf(schema, values as Json)).flatMap(([name, field]): Fact[] => {
    if (!field || name === 'kind' || name in labelFields) return [];
    if (own[name]) return own[name];
    const { unit, default: usual } = factsOf(field);
    const value = values[name] ?? usual;
    const title = wording.fieldName([name]);
    if (typeof value === 'number') return [[title, amount(value, unitText(unit, units, wording), wording)]];
    if (typeof value === 'string' || typeof value === 'boolean') return [[title, choiceText(name, value, wording)]];
    const isTable = name === 'points' && Array.isArray(value);
    return isTable ? [[wording.t('report.inputs.points'), wording.format.exact(value.length)]] : [];
  });
}
