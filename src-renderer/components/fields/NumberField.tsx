import { Input } from '@mantine/core';
import { useId, useState, type ReactElement } from 'react';
import type { Json } from '../../../src-engine/input/draft';
import { draftValueOf } from '../../../src-shared/number-text';
import { useWording } from '../../state';
import { FieldRow } from './FieldRow';
import classes from './fields.module.css';
import { ambiguityOf, textOf } from './typed-number';

export interface NumberFieldProps {
  label: string;
  /** A number, the text as typed when it is not one, or absent. */
  value: Json | undefined;
  /** Called at each keystroke; with `undefined` when the field is emptied. */
  onChange: (value: number | string | undefined) => void;
  problem?: string;
  unit?: string;
  help?: string;
  /** What applies while the field is empty. */
  placeholder?: string;
  /** The field's path in its draft, by which a message finds it. */
  name?: string;
}

export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onChange, unit, help, placeholder, name } = props;
  const wording = useWording();
  const id = useId();
  // "1,5" and "0.10" stay as typed until the analyst leaves, or until Undo gives the field another value.
  const [typed, setTyped] = useState<string>();
  const text = typed !== undefined && draftValueOf(typed) === value ? typed : textOf(value, wording);
  const problem = ambiguityOf(value, wording) ?? props.problem;
  const blank = text === '';

  return (
    <FieldRow {...{ id, label, unit, help, problem, blank }}>
      <Input
        {...{ id, name, placeholder }}
        size="xs"
        classNames={{ input: classes.number }}
        inputMode="decimal"
        autoComplete="off"
        spellCheck={false}
        maxLength={100}
        withAria={false}
        aria-invalid={problem !== undefined}
        aria-describedby={problem ? `${id}-unit ${id}-problem` : `${id}-unit`}
        error={problem !== undefined && !blank}
        value={text}
        onChange={({ currentTarget }) => {
          setTyped(currentTarget.value);
          onChange(draftValueOf(currentTarget.value));
        }}
        onBlur={() => setTyped(undefined)}
      />
    </FieldRow>
  );
}
