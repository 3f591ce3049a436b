import { NativeSelect } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import type { Binding } from '../components/fields/binding';
import { FieldRow } from '../components/fields/FieldRow';
import { useWording } from '../state';
import classes from './import.module.css';

interface OpenChoiceProps {
  label: string;
  binding: Pick<Binding, 'value' | 'set'>;
  choices: { value: string; label: string }[];
  problem?: string;
}

/** A choice with no default: it stands out until the analyst has made it. */
export function OpenChoice({ label, binding, choices, problem }: OpenChoiceProps): ReactElement {
  const { t } = useWording();
  const id = useId();
  const chosen = choices.find(({ value }) => value === binding.value)?.value;
  return (
    <FieldRow {...{ id, label, problem }} wide>
      <NativeSelect
        id={id}
        value={chosen ?? ''}
        data={
          chosen === undefined ? [{ value: '', label: t('importing.choose'), disabled: true }, ...choices] : choices
        }
        classNames={{ input: chosen === undefined ? classes.open : undefined }}
        onChange={({ currentTarget }) => binding.set(currentTarget.value)}
      />
    </FieldRow>
  );
}
