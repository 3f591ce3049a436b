import { Button, Divider, Group, Pagination, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useRef, useState, type ReactElement } from 'react';
import { MAX_INSPECTIONS } from '../../src-engine/risk/life/schema';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import { useReveal } from '../components/fields/focus-target';
import { HelpIcon } from '../components/fields/HelpIcon';
import { requestFocus, useWording } from '../state';
import type { RowProps } from './CaseRows';
import { useStale } from './fit-origin';
import { InputRow } from './InputRow';
import classes from './inputs.module.css';
import { InspectionLine } from './InspectionLine';
import { blankInput } from './role-forms';
import { RoleInput } from './RoleInput';
import { brief, inputSummary } from './summaries';

const PAGE_SIZE = 8;
const TIMES_IN_SUMMARY = 12;

/** A page of the inspections, and beneath it the POD of the selected one. */
function InspectionsEditor({ editing }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = editing.root.at('inspections');
  const inspections = listOf(binding.value);
  const resolved = listOf(editing.resolved.inspections);
  const count = inspections.length;
  const addButton = useRef<HTMLButtonElement>(null);
  const [wanted, select] = useState(0);
  const selected = Math.max(0, Math.min(wanted, count - 1));
  const first = selected - (selected % PAGE_SIZE);
  useReveal([binding.path], ([index]) => typeof index === 'number' && select(index));

  const add = (): void => {
    binding.set([...inspections, { pod: inspections.at(-1)?.pod ?? blankInput('pod') }]);
    requestFocus([...binding.path, count, 'time']);
  };
  const remove = (index: number): void => {
    binding.set(count > 1 ? inspections.filter((_, i) => i !== index) : undefined);
    if (index < selected) select(selected - 1);
    if (index === count - 1) addButton.current?.focus();
  };
  const pod = inspections[selected]?.pod;
  const podsDiffer = inspections.some((each) => JSON.stringify(each.pod) !== JSON.stringify(pod));

  return (
    <>
      {binding.problem && (
        <Text size="xs" c="var(--mantine-color-error)">
          {wording.say(binding.problem)}
        </Text>
      )}
      {count > 0 && (
        <div className={classes.inspection} data-heading aria-hidden>
          <span />
          <span>{t('inputs.columns.time')}</span>
          <span>{t('inputs.inspections.probability')}</span>
          <span>{t('inputs.columns.pod')}</span>
        </div>
      )}
      {resolved.slice(first, first + PAGE_SIZE).map((inspection, i) => (
        <InspectionLine
          key={first + i}
          binding={binding.at(first + i)}
          number={first + i + 1}
          podSummary={inputSummary('pod', inspection.pod, editing.units, wording)}
          selected={first + i === selected}
          onSelect={() => select(first + i)}
          onRemove={() => remove(first + i)}
        />
      ))}
      <Group justify="space-between" gap={6}>
        <Button
          ref={addButton}
          size="compact-xs"
          variant="default"
          leftSection={<IconPlus size={12} />}
          disabled={count >= MAX_INSPECTIONS}
          onClick={add}
        >
          {count >= MAX_INSPECTIONS
            ? t('inputs.inspections.full', { limit: MAX_INSPECTIONS })
            : t('inputs.inspections.add')}
        </Button>
        <Pagination
          size="xs"
          gap={2}
          withControls={false}
          hideWithOnePage
          total={Math.ceil(count / PAGE_SIZE)}
          value={first / PAGE_SIZE + 1}
          onChange={(page) => select((page - 1) * PAGE_SIZE)}
          getItemProps={(page) => ({ 'aria-label': t('inputs.inspections.page', { page }) })}
        />
      </Group>
      {count > 0 && (
        <>
          <Divider />
          <Group gap={2} mih={22}>
            <Text size="xs" fw={600}>
              {t('inputs.inspections.podOf', { number: selected + 1 })}
            </Text>
            <HelpIcon subject={t('fields.pod')} text={t('inputs.help.pod')} />
            {podsDiffer && (
              <Button
                ml="auto"
                size="compact-xs"
                variant="default"
                onClick={() => binding.set(inspections.map((each) => ({ ...each, pod })))}
              >
                {t('inputs.inspections.useForAll')}
              </Button>
            )}
          </Group>
          <RoleInput
            key={selected}
            editing={editing}
            role="pod"
            binding={binding.at(selected, 'pod')}
            drawing={editing.drawings.pods[selected]}
          />
        </>
      )}
    </>
  );
}

export function InspectionsRow({ editing }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const inspections = listOf(editing.resolved.inspections);
  const count = inspections.length;
  const times = inspections.slice(0, TIMES_IN_SUMMARY).map(({ time }) => brief(time, wording));
  if (count > TIMES_IN_SUMMARY) times.push('…');
  return (
    <InputRow
      title={t('fields.inspections')}
      help={t('inputs.help.inspections')}
      summary={
        count > 0 ? t('inputs.summary.inspections', { count, times: times.join('; ') }) : t('inputs.summary.none')
      }
      fields={[editing.root.at('inspections')]}
      drawing={editing.drawings.pods[0]}
      status={inspections.map(({ pod }) => statusOf(pod)).find(Boolean)}
      stale={useStale(...inspections.map(({ pod }) => asDraft(pod).source))}
    >
      <InspectionsEditor editing={editing} />
    </InputRow>
  );
}
