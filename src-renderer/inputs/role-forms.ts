import type { Draft, Json } from '../../src-engine/input/draft';
import { factsOf, innerSchema } from '../../src-engine/input/field';
import { unitSymbol, type Units } from '../../src-engine/input/units';
import { roles, type Role } from '../../src-engine/risk/roles';
import { unitText } from '../../src-shared/fields/units';
import type { en } from '../../src-shared/locales/en';
import { asDraft } from '../../src-shared/project/drafts';
import type { Wording } from '../../src-shared/translation';

export type Parameter = keyof typeof en.inputs.symbols;
export type ColumnName = keyof typeof en.inputs.columns;

/** What the analyst gives for one type of input: a few numbers, or a table. */
export interface Form {
  /** Absent where the role has one form, and its schema no `type`. */
  type?: keyof typeof en.types;
  formula?: keyof typeof en.inputs.formulas;
  parameters?: Parameter[];
  columns?: [ColumnName, ColumnName];
}

/** The forms of each role, the usual one first. */
export const roleForms: Record<Role, Form[]> = {
  flaw: [
    { type: 'weibull', formula: 'weibull', parameters: ['shape', 'scale'] },
    { type: 'lognormal', formula: 'lognormal', parameters: ['mu', 'sigma'] },
    { type: 'table', columns: ['size', 'cumulative'] },
  ],
  growth: [{ columns: ['time', 'size'] }],
  geometry: [{ columns: ['size', 'factor'] }],
  toughness: [{ type: 'normal', parameters: ['mean', 'sd'] }],
  maxStress: [{ type: 'gumbel', formula: 'gumbel', parameters: ['location', 'scale'] }],
  pod: [
    { type: 'lognormal', formula: 'lognormalPod', parameters: ['median', 'sigma'] },
    { type: 'ramp', formula: 'ramp', parameters: ['from', 'to'] },
    { type: 'table', columns: ['size', 'pod'] },
  ],
};

export function formOf(role: Role, input: Json | undefined): Form {
  return roleForms[role].find(({ type }) => type === asDraft(input).type) ?? roleForms[role][0];
}

/** An input of the role's usual form, with no numbers. */
export function blankInput(role: Role): Draft {
  const [{ type }] = roleForms[role];
  return type ? { type } : {};
}

/** Whether the analyst has yet to give any of the input's values. */
export function isBlank(input: Json | undefined): boolean {
  return Object.keys(asDraft(input)).every((key) => key === 'type' || key === 'source');
}

export function parameterUnit(role: Role, parameter: Parameter, units: Units, wording: Wording): string | undefined {
  return unitText(factsOf(innerSchema(roles[role], parameter)).unit, units, wording);
}

export function columnTitle(column: ColumnName, units: Units, { t }: Wording): string {
  return t(`inputs.columns.${column}`, { length: units.length, geometry: unitSymbol('geometry', units) });
}
