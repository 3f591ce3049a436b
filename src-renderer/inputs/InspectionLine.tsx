import { ActionIcon, Button } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useId, type ReactElement } from 'react';
import type { Binding } from '../components/fields/binding';
import { NumberInput } from '../components/fields/NumberInput';
import { ambiguityOf } from '../components/fields/typed-number';
import { useWording } from '../state';
import classes from './inputs.module.css';
import { formOf } from './role-forms';
import { useLinkedDataset } from './RoleInput';

interface InspectionLineProps {
  binding: Binding;
  number: number;
  podSummary: string;
  /** Whether its POD is the one in the editor beneath. */
  selected: boolean;
  onSelect: () => void;
  onRemove: () => void;
}

export function InspectionLine(props: InspectionLineProps): ReactElement {
  const { binding, number, podSummary, selected, onSelect, onRemove } = props;
  const wording = useWording();
  const { t } = wording;
  const id = useId();
  const pod = binding.at('pod');
  const dataset = useLinkedDataset(pod.value);
  const numbers = (['time', 'probability'] as const).map((name) => {
    const field = binding.at(name);
    return { name, field, problem: field.problem && (ambiguityOf(field.value, wording) ?? wording.say(field.problem)) };
  });

  return (
    <div className={classes.inspection}>
      <span>{number}</span>
      {numbers.map(({ name, field, problem }) => (
        <NumberInput
          key={name}
          aria-label={t(`inputs.inspections.${name}Of`, { number })}
          aria-describedby={problem && `${id}-${name}`}
          value={field.value}
          onChange={field.type}
          path={field.path}
          invalid={problem !== undefined}
          placeholder={name === 'probability' ? '1' : undefined}
        />
      ))}
      <Button
        size="xs"
        px={8}
        fw={400}
        justify="start"
        variant={selected ? 'light' : 'default'}
        c={pod.problems.length > 0 ? 'var(--mantine-color-error)' : undefined}
        title={podSummary}
        aria-label={t('inputs.inspections.podOf', { number })}
        aria-pressed={selected}
        onClick={onSelect}
      >
        <span className={classes.clipped}>
          {pod.problems.length > 0
            ? t('inputs.inspections.podUnfinished')
            : (dataset?.name ?? t(`types.${formOf('pod', pod.value).type ?? 'table'}`))}
        </span>
      </Button>
      <ActionIcon
        variant="subtle"
        color="gray"
        size="sm"
        aria-label={t('inputs.inspections.remove', { number })}
        onClick={onRemove}
      >
        <IconX size={14} />
      </ActionIcon>
      {numbers.map(
        ({ name, field, problem }) =>
          problem && (
            <div
              key={name}
              id={`${id}-${name}`}
              className={classes.lineProblem}
              data-blank={field.value === undefined || undefined}
            >
              {t('inputs.fieldProblem', { field: t(`fields.${name}`), problem })}
            </div>
          ),
      )}
    </div>
  );
}
