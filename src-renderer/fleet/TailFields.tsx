import { TextInput } from '@mantine/core';
import { useId, useRef, type ReactElement } from 'react';
import { fleetColumns } from '../../src-engine/fleet/schema';
import type { Binding } from '../components/fields/binding';
import { FieldRow } from '../components/fields/FieldRow';
import { useReveal } from '../components/fields/focus-target';
import { ColumnChoice } from '../fits/FitColumns';
import { useWording } from '../state';

/** Typed as text: a browser's date field orders the day and the month by its own locale. */
function AsOfField({ binding }: { binding: Binding }): ReactElement {
  const { t, say } = useWording();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  useReveal([binding.path], () => input.current?.focus());
  const problem = binding.problem && say(binding.problem);
  return (
    <FieldRow id={id} label={t('fields.asOf')} help={t('fleet.help.asOf')} problem={problem}>
      <TextInput
        id={id}
        ref={input}
        size="xs"
        maxLength={10}
        error={problem !== undefined}
        value={typeof binding.value === 'string' ? binding.value : ''}
        onChange={({ currentTarget }) => binding.type(currentTarget.value)}
      />
    </FieldRow>
  );
}

/** Which column of a table of tail numbers is what, and the day on which it was true. */
export function TailFields({ root, columns }: { root: Binding; columns: string[] }): ReactElement {
  const { t } = useWording();
  return (
    <>
      {fleetColumns.map((field) => (
        <ColumnChoice
          key={field}
          binding={root.at(field)}
          label={t(`fields.${field}`)}
          help={t(`fleet.help.${field}`)}
          optional={field === 'severity'}
          columns={columns}
        />
      ))}
      <AsOfField binding={root.at('asOf')} />
    </>
  );
}
