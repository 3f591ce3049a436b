import { Button, Group } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { MAX_PLAN_OPTIONS } from '../../src-engine/risk/plan/schema';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import { BoundText } from '../components/fields/BoundText';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useReveal } from '../components/fields/focus-target';
import { BoundNumber } from '../components/fields/NumberField';
import type { RowProps } from '../inputs/CaseRows';
import { useStale } from '../inputs/fit-origin';
import { InputRow } from '../inputs/InputRow';
import { useLinkedDataset } from '../inputs/RoleInput';
import { brief, listed } from '../inputs/summaries';
import { useWording } from '../state';
import { addOption, startPlan } from './new-plan';
import { TechniqueFields } from './TechniqueFields';

type Props = RowProps & { caseId: string };

const SMALL = { size: 'compact-xs', variant: 'default', style: { justifySelf: 'start' } };

export function PlanRow({ caseId, editing }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = editing.root.at('plan');
  const { pod, limit } = asDraft(editing.resolved.plan);
  const absent = binding.value === undefined;
  return (
    <InputRow
      title={t('fields.plan')}
      help={t('plan.help.plan')}
      summary={absent ? t('inputs.summary.none') : t('plan.summary', { limit: brief(limit, wording) })}
      fields={[binding]}
      quiet={absent}
      status={statusOf(pod)}
      stale={useStale(asDraft(pod).source)}
      dataset={useLinkedDataset(binding.at('pod').value)?.name}
    >
      <Button {...SMALL} onClick={() => (absent ? startPlan(caseId) : binding.set(undefined))}>
        {t(absent ? 'plan.start' : 'plan.discard')}
      </Button>
      {!absent && (
        <>
          <BoundNumber binding={binding.at('limit')} label={t('plan.limit')} help={t('plan.help.limit')} />
          <BoundNumber binding={binding.at('step')} help={t('plan.help.step')} placeholder={t('plan.unrounded')} />
          <BoundNumber binding={binding.at('minInterval')} help={t('plan.help.minInterval')} />
          <TechniqueFields {...{ editing, binding, pod }} />
        </>
      )}
    </InputRow>
  );
}

function OptionsEditor({ caseId, editing, names }: Props & { names: string[] }): ReactElement {
  const { t } = useWording();
  const binding = editing.root.at('planOptions');
  const [wanted, select] = useState(0);
  const selected = Math.max(0, Math.min(wanted, names.length - 1));
  useReveal([binding.path], ([index]) => typeof index === 'number' && select(index));
  const remove = (): void =>
    binding.set(names.length > 1 ? listOf(binding.value).filter((_, i) => i !== selected) : undefined);
  return (
    <>
      <Group gap={6}>
        <Button
          {...SMALL}
          leftSection={<IconPlus size={12} />}
          disabled={names.length >= MAX_PLAN_OPTIONS}
          onClick={() => addOption(caseId)}
        >
          {t('plan.options.add')}
        </Button>
        {names.length > 0 && (
          <Button {...SMALL} onClick={remove}>
            {t('plan.options.remove')}
          </Button>
        )}
      </Group>
      {names.length > 0 && (
        <>
          <ChoiceField
            label={t('plan.options.editing')}
            value={String(selected)}
            choices={names.map((label, i) => ({ value: String(i), label }))}
            onChange={(value) => select(Number(value))}
          />
          <BoundText binding={binding.at(selected, 'name')} oneLine />
          <TechniqueFields
            key={selected}
            editing={editing}
            binding={binding.at(selected)}
            pod={listOf(editing.resolved.planOptions)[selected].pod}
          />
        </>
      )}
    </>
  );
}

/** Shown while there is a plan to compare methods for, or methods kept from one. */
export function PlanOptionsRow({ caseId, editing }: Props): ReactElement | null {
  const { t } = useWording();
  const binding = editing.root.at('planOptions');
  const options = listOf(editing.resolved.planOptions);
  const stale = useStale(...options.map(({ pod }) => asDraft(pod).source));
  if (binding.value === undefined && editing.root.at('plan').value === undefined) return null;
  const names = options.map(({ name }, i) =>
    typeof name === 'string' ? name : t('plan.options.numbered', { number: i + 1 }),
  );
  return (
    <InputRow
      title={t('fields.planOptions')}
      help={t('plan.options.help')}
      summary={listed(names) || t('inputs.summary.none')}
      fields={[binding]}
      status={options.map(({ pod }) => statusOf(pod)).find(Boolean)}
      quiet={options.length === 0}
      stale={stale}
    >
      <OptionsEditor {...{ caseId, editing, names }} />
    </InputRow>
  );
}
