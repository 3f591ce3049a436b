import { NativeSelect } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import { FieldRow } from './FieldRow';
import classes from './fields.module.css';

interface ChoiceFieldProps<Value extends string> {
  label: string;
  value: Value;
  choices: { value: Value; label: string }[];
  onChange: (value: Value) => void;
  help?: string;
  readOnly?: boolean;
}

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>): ReactElement {
  const { label, value, choices, onChange, help, readOnly } = props;
  const id = useId();
  return (
    <FieldRow {...{ id, label, help }} wide>
      <NativeSelect
        {...{ id, value }}
        size="xs"
        data={choices}
        disabled={readOnly}
        classNames={{ input: classes.choice }}
        onChange={({ currentTarget }) => onChange(choices[currentTarget.selectedIndex].value)}
      />
    </FieldRow>
  );
}
