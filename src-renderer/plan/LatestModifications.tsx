import { Box, Button, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { LatestModification } from '../../src-engine/risk/plan/latest-modifications';
import type { RiskResult } from '../../src-engine/risk/result';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { listOf } from '../../src-shared/project/drafts';
import { moving } from '../../src-shared/project/life-edits';
import {
  holdingHour,
  modificationLines,
  modificationName,
  modificationTables,
} from '../../src-shared/results/latest-modifications';
import { useCaseBinding } from '../cases/case-binding';
import { lasting } from '../components/fields/binding';
import { BoundNumber } from '../components/fields/NumberField';
import { WordedTableView } from '../components/WordedTableView';
import { changeSection } from '../section/change-section';
import { useProject, useWording } from '../state';
import { PlanPart } from './PlanPart';

/** Shown where the section has a modification to ask about. */
export function LatestModifications({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement | null {
  const wording = useWording();
  const { t, format } = wording;
  const { root } = useCaseBinding(
    useProject(({ cases }) => cases[caseId]),
    riskCaseSchema,
  );
  const asked = root.at('latestModifications');
  if (asked.value === undefined && listOf(root.at('modifications').value).length === 0) return null;

  const adoptButton = (modification: LatestModification, stale: boolean): ReactElement | null => {
    const hour = holdingHour(modification);
    return hour === null ? null : (
      <Button
        size="compact-xs"
        disabled={stale || hour === modification.time}
        aria-label={t('plan.programmes.adoptNamed', { name: modificationName(modification, wording) })}
        onClick={() =>
          changeSection(caseId, 'modifications', (draft) =>
            moving(draft, { field: 'modifications', index: modification.row }, hour),
          )
        }
      >
        {t('plan.programmes.adopt')}
      </Button>
    );
  };
  const settings = (
    <Box px={8} maw={383}>
      <BoundNumber
        binding={lasting(asked).at('limit')}
        label={t('plan.limit')}
        help={t('latestModifications.limitHelp')}
        placeholder={format.editable(result.plan?.limit ?? result.criteria.sfpof.acceptable)}
      />
    </Box>
  );
  return (
    <PlanPart
      caseId={caseId}
      name="latestModifications"
      title={t('fields.latestModifications')}
      initial={{}}
      settings={settings}
    >
      {(answer, stale) => (
        <Stack gap="xs">
          {modificationLines(answer, wording).map((line, i) => (
            <Text key={i} fw={600} px={8}>
              {line}
            </Text>
          ))}
          {modificationTables(answer, wording).map((table) => (
            <WordedTableView
              key={table.title}
              untitled
              table={table}
              actions={(row) => adoptButton(answer.modifications[row], stale)}
            />
          ))}
        </Stack>
      )}
    </PlanPart>
  );
}
