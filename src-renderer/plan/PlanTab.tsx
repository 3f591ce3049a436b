import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { PlanResult } from '../../src-engine/risk/plan/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import {
  planConclusion,
  programmesBasis,
  programmesOf,
  programmesTable,
  scheduleLines,
} from '../../src-shared/results/plan';
import { listOf } from '../../src-shared/project/drafts';
import { adopting } from '../../src-shared/project/programme-edits';
import { WordedTableView } from '../components/WordedTableView';
import { changeSection } from '../section/change-section';
import { requestFocus, useProject, useWording } from '../state';
import { useResult } from '../state/results';
import { DamageTolerance } from './DamageTolerance';
import { LatestModifications } from './LatestModifications';
import { startPlan } from './new-plan';
import { PlanOptions } from './PlanOptions';

interface Props {
  caseId: string;
  result: RiskResult;
}

function Programmes({ caseId, plan }: { caseId: string; plan: PlanResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  // Times that were planned from earlier inputs must never be adopted.
  const { stale } = useResult(caseId, 'risk');
  const programmes = programmesOf(plan, wording);
  const adoptButton = (row: number): ReactElement => (
    <Button
      size="compact-xs"
      disabled={stale}
      aria-label={t('plan.programmes.adoptNamed', { name: programmes[row].name })}
      onClick={() => changeSection(caseId, 'inspections', (draft) => adopting(draft, programmes[row].times))}
    >
      {t('plan.programmes.adopt')}
    </Button>
  );
  if (programmes.length === 0) return <></>;
  return (
    <>
      <WordedTableView table={programmesTable(programmes, wording)} actions={adoptButton} />
      <Stack gap={2} px={8} fz="xs">
        {scheduleLines(plan, wording).map((line) => (
          <div key={line}>{line}</div>
        ))}
        <Text inherit c="dimmed">
          {programmesBasis(programmes, wording)}
        </Text>
      </Stack>
    </>
  );
}

function Planning({ caseId, result }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const draft = useProject(({ cases }) => cases[caseId].draft);
  const { plan } = result;

  if (!('plan' in draft)) {
    const possible = draft.method !== 'astrass';
    const count = listOf(draft.inspections).length;
    return (
      <Stack gap="sm" p={8} align="flex-start">
        {possible && count > 0 && <Text fw={600}>{t('plan.listed', { count })}</Text>}
        <Text maw="72ch">{t(possible ? 'plan.intro' : 'plan.noAstrass')}</Text>
        {possible && <Button onClick={() => startPlan(caseId)}>{t('plan.start')}</Button>}
      </Stack>
    );
  }
  return (
    <Stack gap="xs">
      <Group gap="xs" px={8} wrap="nowrap" align="flex-start">
        <Text fw={600} flex={1}>
          {plan ? planConclusion(result, plan, wording) : t('plan.pending')}
        </Text>
        <Button variant="default" size="compact-xs" onClick={() => requestFocus(['plan', 'limit'])}>
          {t('plan.settings')}
        </Button>
      </Group>
      {plan && <Programmes {...{ caseId, plan }} />}
      {plan && <PlanOptions caseId={caseId} />}
    </Stack>
  );
}

export function PlanTab(props: Props): ReactElement {
  const ruled = useProject(({ cases }) => 'damageTolerance' in cases[props.caseId].draft);
  return (
    <Stack gap="sm" pb={8}>
      <Planning {...props} />
      <LatestModifications {...props} />
      {(props.result.method !== 'astrass' || ruled) && <DamageTolerance {...props} />}
    </Stack>
  );
}
