import { Box, SegmentedControl, Stack, Text, Title } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import type { Sensitivity } from '../../src-engine/risk/sensitivity/result';
import { WOCH_SHARE } from '../../src-engine/risk/sensitivity/schema';
import type { Chart, ChartContext } from '../../src-shared/charts/chart';
import { variedFlawChart, variedRatesChart, variedToughnessChart } from '../../src-shared/charts/sensitivity';
import { riskTornado, timeTornado } from '../../src-shared/charts/tornado';
import {
  findings,
  flawVariants,
  movesCrossing,
  rankingTable,
  toughnessNote,
  toughnessVariants,
  variantTable,
} from '../../src-shared/results/sensitivity';
import type { Wording } from '../../src-shared/translation';
import type { WordedTable } from '../../src-shared/results/worded-table';
import { useCaseBinding } from '../cases/case-binding';
import { ChartView } from '../components/ChartView';
import { NumberField } from '../components/fields/NumberField';
import { WordedTableView } from '../components/WordedTableView';
import { useProject, useWording } from '../state';
import { SupplementFrame } from './SupplementFrame';

const VIEWS = ['ranking', 'toughness', 'flaw'] as const;
type View = (typeof VIEWS)[number];

interface Page {
  lead: string;
  charts: Partial<
    Record<
      'risk' | 'time' | `${'toughness' | 'flaw'}Rates` | 'toughness' | 'flawScale' | 'flawShape',
      (context: ChartContext) => Chart
    >
  >;
  table: WordedTable;
}

const pages: Record<View, (study: Sensitivity, result: RiskResult, wording: Wording) => Page> = {
  ranking: (study, { serviceLife }, wording) => ({
    lead: findings(study, wording).join(' '),
    charts: {
      risk: (context) => riskTornado(study, context),
      ...(movesCrossing(study) && { time: (context) => timeTornado(study, serviceLife, context) }),
    },
    table: rankingTable(study, wording),
  }),
  toughness: (study, result, wording) => ({
    lead: toughnessNote(study, result.units, wording),
    charts: {
      ...(study.toughness.sd > 0 && { toughness: (context) => variedToughnessChart(study, result.units, context) }),
      toughnessRates: (context) => variedRatesChart(study, 'toughness', result, context),
    },
    table: variantTable(study, toughnessVariants(study, wording), wording),
  }),
  flaw: (study, result, wording) => ({
    lead: wording.t('sensitivity.flawNote', { share: WOCH_SHARE }),
    charts: {
      flawScale: (context) => variedFlawChart(study, 'flawScale', result.units, context),
      flawShape: (context) => variedFlawChart(study, 'flawShape', result.units, context),
      flawRates: (context) => variedRatesChart(study, 'flaw', result, context),
    },
    table: variantTable(study, flawVariants(study, wording), wording),
  }),
};

function Study({ study, result }: { study: Sensitivity; result: RiskResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const [view, setView] = useState<View>('ranking');
  const { lead, charts, table } = useMemo(() => pages[view](study, result, wording), [view, study, result, wording]);
  const drawn = Object.entries(charts) as [keyof Page['charts'], (context: ChartContext) => Chart][];
  return (
    <Stack gap="xs">
      <Box px={8}>
        <SegmentedControl
          aria-label={t('sensitivity.views.label')}
          value={view}
          data={VIEWS.map((value) => ({ value, label: t(`sensitivity.views.${value}`) }))}
          onChange={setView}
        />
        <Text mt={6}>{lead}</Text>
      </Box>
      {drawn.map(([name, build]) => (
        <div key={name}>
          <Title order={3} px={8} mb={4}>
            {t(`sensitivity.charts.${name}`)}
          </Title>
          <ChartView build={build} size="full" height={280} />
        </div>
      ))}
      <WordedTableView table={table} />
    </Stack>
  );
}

function ShareField({ caseId }: { caseId: string }): ReactElement {
  const { t, say, format } = useWording();
  const stored = useProject(({ cases }) => cases[caseId]);
  const settings = useCaseBinding(stored, riskCaseSchema).root.at('sensitivity');
  const { value, path, problem } = settings.at('share');
  return (
    <Box maw={340}>
      <NumberField
        {...{ value, path }}
        label={t('sensitivity.share')}
        help={t('sensitivity.shareHelp')}
        placeholder={format.editable(WOCH_SHARE)}
        problem={problem && say(problem)}
        // Emptying the field must leave the study in the case.
        onChange={(share) => settings.type(share === undefined ? {} : { share })}
      />
    </Box>
  );
}

export function SensitivityTab({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const { t } = useWording();
  return (
    <SupplementFrame
      caseId={caseId}
      name="sensitivity"
      title={t('sensitivity.title')}
      explanation={t('sensitivity.explanation')}
      start={t('sensitivity.start')}
      settings={<ShareField caseId={caseId} />}
    >
      {(study) => <Study study={study} result={result} />}
    </SupplementFrame>
  );
}
