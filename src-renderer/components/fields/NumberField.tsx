import { useId, type ReactElement } from 'react';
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

/** The number at a place in a draft, under its field's name unless it is given another. */
export function BoundNumber({ binding, label, ...rest }: BoundNumberProps): ReactElement {
  const wording = useWording();
  const { value, path, problem, readOnly } = binding;
  return (
    <NumberField
      {...{ ...rest, value, path, readOnly }}
      label={label ?? wording.fieldName(path)}
      problem={problem && wording.say(problem)}
      onChange={binding.type}
    />
  );
}
