import type { Json } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { Role } from '../../src-engine/risk/roles';
import { asDraft } from '../../src-shared/project/drafts';
import type { Wording } from '../../src-shared/translation';
import { rowsOf } from '../components/fields/table/rows';
import { formOf, isBlank, parameterUnit } from './role-forms';

/** A value in a summary; a question mark where it is not a number yet. */
export function brief(value: Json | undefined, { format }: Wording): string {
  return typeof value === 'number' ? format.number(value, 5) : '?';
}

export function listed(parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** An input in one line: "Weibull · α 1.1204 · β 0.0891 mm", or "40 points · 0.1 to 25 mm". */
export function inputSummary(role: Role, value: Json | undefined, units: Units, wording: Wording): string {
  const { t } = wording;
  if (isBlank(value)) return t('inputs.summary.blank');
  const input = asDraft(value);
  const { type, parameters = [], columns } = formOf(role, input);
  if (columns) {
    const sizes = rowsOf(input.points, columns.length).map((row) => row[columns.indexOf('size')]);
    const [from, to] = [sizes[0], sizes.at(-1)].map((size) => brief(size, wording));
    return t('inputs.summary.table', { count: sizes.length, from, to, unit: units.length });
  }
  const values = parameters.map((name) => {
    const unit = name === 'mu' ? '' : (parameterUnit(role, name, units, wording) ?? '');
    return t(`inputs.symbols.${name}`, { value: `${brief(input[name], wording)} ${unit}`.trim() });
  });
  return listed([type && t(`types.${type}`), ...values]);
}
