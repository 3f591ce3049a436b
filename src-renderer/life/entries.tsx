import { ActionIcon, Button, Group, NativeSelect, Text } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useId, useRef, type ReactElement, type ReactNode, type Ref } from 'react';
import { listOf } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import { useReveal } from '../components/fields/focus-target';
import { HelpIcon } from '../components/fields/HelpIcon';
import { NumberInput, type NumberEntry } from '../components/fields/NumberInput';
import { ambiguityOf } from '../components/fields/typed-number';
import { useWording } from '../state';
import classes from './life.module.css';

interface CellProps {
  binding: Binding;
  label: string;
}

/** It follows its control, and the line's grid moves it beneath the line. */
function CellProblem({ id, binding }: { id: string; binding: Binding }): ReactElement | null {
  const wording = useWording();
  const { problem, value, path } = binding;
  if (!problem) return null;
  const text = ambiguityOf(value, wording) ?? wording.say(problem);
  return (
    <div id={id} className={classes.problem} data-blank={value === undefined || undefined}>
      {wording.t('inputs.fieldProblem', { field: wording.fieldName(path), problem: text })}
    </div>
  );
}

/** A number in a line of a list. */
export function EntryNumber({ binding, label, ...entry }: CellProps & Partial<NumberEntry>): ReactElement {
  const id = useId();
  const { value, path, problem, type } = binding;
  return (
    <>
      <NumberInput
        {...{ value, path, onChange: type, ...entry }}
        aria-label={label}
        aria-describedby={problem && id}
        invalid={problem !== undefined}
      />
      <CellProblem {...{ id, binding }} />
    </>
  );
}

interface EntryChoiceProps extends CellProps {
  value: string;
  choices: { value: string; label: string; disabled?: boolean }[];
  onChange: (value: string) => void;
}

/** A choice in a line of a list. */
export function EntryChoice({ binding, label, value, choices, onChange }: EntryChoiceProps): ReactElement {
  const id = useId();
  const select = useRef<HTMLSelectElement>(null);
  useReveal([binding.path], (rest) => rest.length === 0 && select.current?.focus());
  return (
    <>
      <NativeSelect
        ref={select}
        size="xs"
        rightSectionWidth={20}
        classNames={{ input: classes.choice }}
        aria-label={label}
        aria-errormessage={binding.problem && id}
        error={binding.problem !== undefined && binding.value !== undefined}
        value={value}
        data={choices}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <CellProblem {...{ id, binding }} />
    </>
  );
}

export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }): ReactElement {
  return (
    <ActionIcon variant="subtle" color="gray" size="sm" aria-label={label} onClick={onClick}>
      <IconX size={14} />
    </ActionIcon>
  );
}

interface AddButtonProps {
  list: Binding;
  limit: number;
  onClick: () => void;
  ref?: Ref<HTMLButtonElement>;
  children: string;
}

export function AddButton({ list, limit, children, ...button }: AddButtonProps): ReactElement {
  const { t } = useWording();
  const full = listOf(list.value).length >= limit;
  return (
    <Button
      {...button}
      size="compact-xs"
      variant="default"
      className={classes.button}
      leftSection={<IconPlus size={12} />}
      disabled={full}
    >
      {full ? t('inputs.inspections.full', { limit }) : children}
    </Button>
  );
}

/** What is wrong with a list as a whole. */
export function ListProblem({ list: { problem } }: { list: Binding }): ReactElement | null {
  const { say } = useWording();
  if (!problem) return null;
  return (
    <Text size="xs" c="var(--mantine-color-error)">
      {say(problem)}
    </Text>
  );
}

/** The heading of a part of an editor, with its buttons at the right. */
export function PartHeading(props: { title: string; help: string; children?: ReactNode }): ReactElement {
  const { title, help, children } = props;
  return (
    <Group gap={2} className={classes.heading}>
      <Text size="xs" fw={600}>
        {title}
      </Text>
      <HelpIcon subject={title} text={help} />
      <Group gap={6} ml="auto">
        {children}
      </Group>
    </Group>
  );
}

export function removeEntry(list: Binding, index: number): void {
  const kept = listOf(list.value).filter((_, i) => i !== index);
  list.set(kept.length > 0 ? kept : undefined);
}
