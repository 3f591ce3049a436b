import { Group, SimpleGrid, Stack, Text, useComputedColorScheme } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { defaultCheck, type CheckResult } from '../../src-engine/risk/check/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import type { ChartContext } from '../../src-shared/charts/chart';
import { checkChart, checkRatioChart } from '../../src-shared/charts/check';
import { palettes } from '../../src-shared/charts/palette';
import { agreementRatings, checkFacts, checkFinding, checkNotes } from '../../src-shared/results/check';
import { useCaseBinding } from '../cases/case-binding';
import { ChartView } from '../components/ChartView';
import { BoundNumber } from '../components/fields/NumberField';
import { useProject, useWording } from '../state';
import { SupplementFrame } from './SupplementFrame';

function Settings({ caseId }: { caseId: string }): ReactElement {
  const { t, format } = useWording();
  const stored = useProject(({ cases }) => cases[caseId]);
  const { root } = useCaseBinding(stored, riskCaseSchema);
  return (
    <SimpleGrid cols={2} maw={640}>
      {(['lives', 'seed'] as const).map((name) => (
        <BoundNumber
          key={name}
          binding={root.at('check', name)}
          help={t(`check.help.${name}`)}
          placeholder={format.editable(defaultCheck[name])}
        />
      ))}
    </SimpleGrid>
  );
}

function Checked({ check, result }: { check: CheckResult; result: RiskResult }): ReactElement {
  const wording = useWording();
  const theme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const curves = useCallback((context: ChartContext) => checkChart(check, result, context), [check, result]);
  const ratio = useCallback((context: ChartContext) => checkRatioChart(check, result, context), [check, result]);
  return (
    <Stack gap="xs">
      <Group gap="xs" px={8} align="baseline" wrap="nowrap" role="status" aria-label={wording.t('check.title')}>
        <Text fw={600} c={palettes[theme].ratings[agreementRatings[check.verdict]]}>
          {wording.t(`check.verdicts.${check.verdict}`)}
        </Text>
        <Text>{checkFinding(check, wording)}</Text>
      </Group>
      <Group component="dl" gap="xl" px={8} m={0}>
        {checkFacts(check, wording).map(([name, value]) => (
          <div key={name}>
            <Text component="dt" size="xs" c="dimmed">
              {name}
            </Text>
            <Text component="dd">{value}</Text>
          </div>
        ))}
      </Group>
      <ChartView build={curves} size="full" />
      {check.judged && <ChartView build={ratio} size="full" height={190} />}
      <Text size="xs" c="dimmed" px={8}>
        {checkNotes(check, wording).join(' ')}
      </Text>
    </Stack>
  );
}

export function CheckTab({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const { t } = useWording();
  return (
    <SupplementFrame
      caseId={caseId}
      name="check"
      title={t('check.title')}
      explanation={t('check.explanation')}
      start={t('check.start')}
      initial={defaultCheck}
      settings={<Settings caseId={caseId} />}
    >
      {(check) => <Checked check={check} result={result} />}
    </SupplementFrame>
  );
}
