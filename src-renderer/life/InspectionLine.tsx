import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Json } from '../../src-engine/input/draft';
import type { Binding } from '../components/fields/binding';
import { formOf } from '../inputs/role-forms';
import { useLinkedDataset } from '../inputs/RoleInput';
import { useWording } from '../state';
import { EntryChoice, EntryNumber, RemoveButton } from './entries';
import classes from './life.module.css';

interface InspectionLineProps {
  binding: Binding;
  number: number;
  podSummary: string;
  /** Whether its POD is the one in the editor beneath. */
  selected: boolean;
  onSelect: () => void;
  onRemove: () => void;
}

const OUTCOMES = ['unknown', 'clear', 'found'] as const;
const findingsOf: Record<string, Json | undefined> = { clear: [], found: [{}] };

function outcomeOf(findings: Json | undefined): (typeof OUTCOMES)[number] {
  if (!Array.isArray(findings)) return 'unknown';
  return findings.length > 0 ? 'found' : 'clear';
}

export function InspectionLine(props: InspectionLineProps): ReactElement {
  const { binding, number, podSummary, selected, onSelect, onRemove } = props;
  const { t } = useWording();
  const [pod, findings] = [binding.at('pod'), binding.at('findings')];
  const dataset = useLinkedDataset(pod.value);
  const outcome = outcomeOf(findings.value);
  const unit = binding.units?.length;
  const method =
    pod.problems.length > 0
      ? t('inputs.inspections.podUnfinished')
      : (dataset?.name ?? t(`types.${formOf('pod', pod.value).type ?? 'table'}`));

  return (
    <div className={classes.line} data-of="inspections">
      <span>{number}</span>
      <EntryNumber binding={binding.at('time')} label={t('inputs.inspections.timeOf', { number })} />
      <EntryNumber
        binding={binding.at('probability')}
        label={t('inputs.inspections.probabilityOf', { number })}
        placeholder="1"
      />
      <Button
        size="xs"
        px={6}
        fw={400}
        justify="start"
        variant={selected ? 'light' : 'default'}
        c={pod.problems.length > 0 ? 'var(--mantine-color-error)' : undefined}
        title={dataset ? `${method}\n${podSummary}` : podSummary}
        aria-label={`${t('inputs.inspections.podOf', { number })}: ${method}`}
        aria-pressed={selected}
        onClick={onSelect}
      >
        <span className={classes.clipped}>{method}</span>
      </Button>
      <EntryChoice
        binding={findings}
        label={t('life.outcome.of', { number })}
        value={outcome}
        choices={OUTCOMES.map((value) => ({ value, label: t(`life.outcome.${value}`) }))}
        onChange={(chosen) => findings.set(findingsOf[chosen])}
      />
      <RemoveButton label={t('inputs.inspections.remove', { number })} onClick={onRemove} />
      {outcome === 'found' && (
        <>
          <span className={classes.finding}>{t('life.outcome.size', { unit })}</span>
          <EntryNumber
            binding={findings.at(0, 'size')}
            label={t('life.outcome.sizeOf', { number, unit })}
            placeholder={t('life.outcome.unmeasured')}
            // A crack whose size is emptied is still a crack.
            onChange={(size) => findings.at(0).type(size === undefined ? {} : { size })}
          />
        </>
      )}
    </div>
  );
}
