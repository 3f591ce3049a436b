import { Button, Group, Pagination } from '@mantine/core';
import { useRef, useState, type ReactElement } from 'react';
import { MAX_INSPECTIONS } from '../../src-engine/risk/life/schema';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import { useReveal } from '../components/fields/focus-target';
import { HelpIcon } from '../components/fields/HelpIcon';
import { BoundNumber } from '../components/fields/NumberField';
import type { SectionRowProps } from '../inputs/CaseRows';
import { useStale } from '../inputs/fit-origin';
import { InputRow } from '../inputs/InputRow';
import { RoleInput } from '../inputs/RoleInput';
import { brief, inputSummary, listed } from '../inputs/summaries';
import { useWording } from '../state';
import { addToLife } from './additions';
import { AddButton, ListProblem, PartHeading, removeEntry } from './entries';
import { InspectionLine } from './InspectionLine';
import classes from './life.module.css';

const PAGE_SIZE = 8;
const TIMES_IN_SUMMARY = 12;

/** A page of the inspections, and beneath it the POD of the selected one. */
function InspectionsEditor({ caseId, editing }: SectionRowProps): ReactElement {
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

  const remove = (index: number): void => {
    removeEntry(binding, index);
    if (index < selected) select(selected - 1);
    if (index === count - 1) addButton.current?.focus();
  };
  const pod = inspections[selected]?.pod;
  const sizingError = editing.root.at('sizingError');
  const measured = inspections.some(({ findings }) => listOf(findings).some((crack) => 'size' in crack));
  const podsDiffer = inspections.some((each) => JSON.stringify(each.pod) !== JSON.stringify(pod));

  return (
    <>
      <ListProblem list={binding} />
      {count > 0 && (
        <div className={classes.line} data-of="inspections" data-heading>
          <span />
          <span>{t('inputs.columns.time')}</span>
          <span>{t('inputs.inspections.probability')}</span>
          <span>{t('inputs.columns.pod')}</span>
          <Group component="span" gap={2}>
            {t('life.outcome.title')}
            <HelpIcon subject={t('life.outcome.title')} text={t('life.help.outcome')} />
          </Group>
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
        <AddButton
          ref={addButton}
          list={binding}
          limit={MAX_INSPECTIONS}
          onClick={() => addToLife(caseId, 'inspection')}
        >
          {t('inputs.inspections.add')}
        </AddButton>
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
      {(measured || sizingError.value !== undefined) && (
        <BoundNumber binding={sizingError} help={t('life.help.sizingError')} />
      )}
      {count > 0 && (
        <>
          <PartHeading title={t('inputs.inspections.podOf', { number: selected + 1 })} help={t('inputs.help.pod')}>
            {podsDiffer && (
              <Button
                size="compact-xs"
                variant="default"
                onClick={() => binding.set(inspections.map((each) => ({ ...each, pod })))}
              >
                {t('inputs.inspections.useForAll')}
              </Button>
            )}
          </PartHeading>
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

export function InspectionsRow({ caseId, editing }: SectionRowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const inspections = listOf(editing.resolved.inspections);
  const count = inspections.length;
  const times = inspections.slice(0, TIMES_IN_SUMMARY).map(({ time }) => brief(time, wording));
  if (count > TIMES_IN_SUMMARY) times.push('…');
  const known = inspections.filter(({ findings }) => Array.isArray(findings)).length;
  const recorded = known > 0 ? t('life.outcome.recorded', { number: known }) : undefined;
  return (
    <InputRow
      title={t('fields.inspections')}
      help={t('inputs.help.inspections')}
      summary={
        count > 0
          ? listed([t('inputs.summary.inspections', { count, times: times.join('; ') }), recorded])
          : t('inputs.summary.none')
      }
      quiet={count === 0}
      fields={[editing.root.at('inspections'), editing.root.at('sizingError')]}
      drawing={editing.drawings.pods[0]}
      status={inspections.map(({ pod }) => statusOf(pod)).find(Boolean)}
      stale={useStale(...inspections.map(({ pod }) => asDraft(pod).source))}
    >
      <InspectionsEditor {...{ caseId, editing }} />
    </InputRow>
  );
}
