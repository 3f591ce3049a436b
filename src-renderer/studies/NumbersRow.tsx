import type { ReactElement, ReactNode } from 'react';
import { factsOf } from '../../src-engine/input/field';
import { unitText } from '../../src-shared/fields/units';
import type { InputStatus } from '../../src-shared/project/provenance';
import type { Binding } from '../components/fields/binding';
import { BoundNumber } from '../components/fields/NumberField';
import type { Drawing } from '../inputs/drawings';
import { InputRow } from '../inputs/InputRow';
import { brief, listed } from '../inputs/summaries';
import { useWording } from '../state';

export interface NumberSpec {
  binding: Binding;
  label?: string;
  unit?: string;
  help?: string;
  /** What an empty field stands for. */
  placeholder?: string;
}

interface Props {
  title: string;
  help: string;
  numbers: NumberSpec[];
  /** By default, the numbers that are given, each with its label. */
  summary?: string;
  /** The other fields that the children edit. */
  fields?: Binding[];
  /** The closed row's thumbnail. */
  drawing?: Drawing;
  status?: InputStatus;
  stale?: boolean;
  startOpen?: boolean;
  /** What precedes the numbers, such as the choice of their distribution. */
  lead?: ReactNode;
  /** What follows the numbers, such as a `Picture`. */
  children?: ReactNode;
}

/** An input row of plain numbers. */
export function NumbersRow({ numbers, summary, fields = [], lead, children, ...row }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const given = numbers
    .filter(({ binding }) => binding.value !== undefined)
    .map(({ binding, label: name = wording.fieldName(binding.path), unit }) => {
      const measure = factsOf(binding.schema).unit;
      const own = measure?.startsWith('log-') ? undefined : unitText(measure, binding.units, wording);
      return t('studies.value', { name, value: brief(binding.value, wording), unit: unit ?? own ?? '' }).trim();
    });
  return (
    <InputRow
      {...row}
      summary={summary ?? (listed(given) || t('inputs.summary.blank'))}
      fields={[...numbers.map(({ binding }) => binding), ...fields]}
    >
      {lead}
      {numbers.map((number) => (
        <BoundNumber key={number.binding.path.join('.')} {...number} />
      ))}
      {children}
    </InputRow>
  );
}
