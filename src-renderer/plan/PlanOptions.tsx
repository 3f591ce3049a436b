import { Button, Group, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { MAX_PLAN_OPTIONS } from '../../src-engine/risk/plan/schema';
import { optionRows, optionsTable, type OptionRow } from '../../src-shared/results/plan';
import { listOf } from '../../src-shared/project/drafts';
import { adopting, choosing } from '../../src-shared/project/programme-edits';
import { DemandedResult } from '../cases/DemandedResult';
import { WordedTableView } from '../components/WordedTableView';
import { changeSection } from '../section/change-section';
import { useProject, useWording } from '../state';
import { useSupplement } from '../state/on-demand';
import { addOption } from './new-plan';

/** The inspection methods side by side. One can become the plan's own, or be adopted outright. */
export function PlanOptions({ caseId }: { caseId: string }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const demanded = useSupplement(caseId, 'planOptions');
  const count = useProject(({ cases }) => listOf(cases[caseId].draft.planOptions).length);
  const stale = demanded.state !== 'current';

  const buttons = ({ method: name, programme, option: index }: OptionRow, opensMethod: boolean): ReactElement => (
    <Group gap={4} wrap="nowrap" justify="end">
      {opensMethod && (
        <Button
          variant="default"
          size="compact-xs"
          disabled={stale}
          aria-label={t('plan.options.chooseNamed', { name })}
          onClick={() => changeSection(caseId, 'plan', (draft) => choosing(draft, index))}
        >
          {t('plan.options.choose')}
        </Button>
      )}
      <Button
        variant="default"
        size="compact-xs"
        disabled={stale || programme.times.length === 0}
        aria-label={t('plan.programmes.adoptNamed', { name: `${name}, ${programme.name}` })}
        onClick={() =>
          changeSection(caseId, 'inspections', (draft) => adopting(choosing(draft, index), programme.times))
        }
      >
        {t('plan.programmes.adopt')}
      </Button>
    </Group>
  );

  return (
    <>
      <Group gap="xs" px={8} mt={4} wrap="nowrap">
        <Title order={3}>{t('plan.options.title')}</Title>
        <Text size="xs" c="dimmed" flex={1}>
          {t(count > 0 ? 'plan.options.basis' : 'plan.options.intro')}
        </Text>
        <Button
          variant="default"
          size="compact-xs"
          disabled={count >= MAX_PLAN_OPTIONS}
          onClick={() => addOption(caseId)}
        >
          {t('plan.options.add')}
        </Button>
      </Group>
      {demanded.state !== 'absent' && (
        <DemandedResult demanded={demanded}>
          {({ options }) => {
            const rows = optionRows(options, wording);
            return (
              <>
                <WordedTableView
                  table={optionsTable(rows, wording)}
                  actions={(row) => buttons(rows[row], row === 0 || rows[row - 1].option !== rows[row].option)}
                />
                {options.some(({ plan }) => plan.conditional) && (
                  <Text size="xs" c="dimmed" px={8}>
                    {t('plan.programmes.bracketed')}
                  </Text>
                )}
              </>
            );
          }}
        </DemandedResult>
      )}
    </>
  );
}
