import { useId, type ReactElement } from 'react';
import { factsOf } from '../../../src-engine/input/field';
import { numberHint } from '../../../src-shared/fields/hint';
import { unitText } from '../../../src-shared/fields/units';
import { useWording } from '../../state';
import type { Binding } from './binding';
import { FieldRow } from './FieldRow';
import { NumberInput, type NumberEntry } from './NumberInput';
import { ambiguityOf, textOf } from './typed-number';

export interface NumberFieldProps extends NumberEntry {
  label: string;
  problem?: string;
  unit?: string;
  help?: string;
}

export function NumberField({ label, unit, help, problem: given, ...entry }: NumberFieldProps): ReactElement {
  const wording = useWording();
  const id = useId();
  const problem = ambiguityOf(entry.value, wording) ?? given;
  return (
    <FieldRow {...{ id, label, unit, help, problem }} blank={textOf(entry.value, wording) === ''}>
      <NumberInput
        {...entry}
        id={id}
        invalid={problem !== undefined}
        aria-describedby={problem ? `${id}-unit ${id}-problem` : `${id}-unit`}
      />
    </FieldRow>
  );
}

type BoundNumberProps = { binding: Binding } & Partial<
  Pick<NumberFieldProps, 'label' | 'unit' | 'help' | 'placeholder'>
>;

/** The number at a place in a draft, with its field's name, unit, range and default unless it is given others. */
export function BoundNumber({ binding, label, unit, help, placeholder, ...rest }: BoundNumberProps): ReactElement {
  const wording = useWording();
  const { value, path, problem, readOnly, schema, units } = binding;
  const facts = factsOf(schema);
  const hint = numberHint(schema, wording);
  return (
    <NumberField
      {...{ ...rest, value, path, readOnly }}
      label={label ?? wording.fieldName(path)}
      unit={unit ?? unitText(facts.unit, units, wording)}
      help={help && [help, hint].filter(Boolean).join(' ')}
      title={hint}
      placeholder={
        placeholder ?? (typeof facts.default === 'number' ? wording.format.editable(facts.default) : undefined)
      }
      problem={problem && wording.say(problem)}
      onChange={binding.type}
    />
  );
}
