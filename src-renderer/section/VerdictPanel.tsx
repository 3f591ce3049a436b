import { Anchor, Box, Group, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { RiskCurve, RiskResult } from '../../src-engine/risk/result';
import { failedShareLines } from '../../src-shared/results/failed-share';
import { planAssumption } from '../../src-shared/results/plan';
import { crossingText, firstCrossing, levelText } from '../../src-shared/results/verdict';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { RiskMarker } from '../components/RiskMarker';
import { RatingText } from '../components/verdict-columns';
import { useWording } from '../state';
import { useResultChoices } from './result-choices';
import classes from './SectionScreen.module.css';

function Reading({ term, value, children }: { term: string; value: string; children?: ReactNode }): ReactElement {
  return (
    <div>
      <dt>{term}</dt>
      <dd>
        <Text span fw={600}>
          {value}
        </Text>{' '}
        {children}
      </dd>
    </div>
  );
}

interface Props {
  headline: string;
  result: RiskCurve;
  /** What stands beside the headline. */
  marks?: ReactNode;
  /** What follows the warning that planned inspections are assumed. */
  planLink?: ReactNode;
}

export function VerdictReadings({ headline, result, marks, planLink }: Props): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const { lambda, cumulative, sfpof } = result.verdict;
  const assumption = planAssumption(result, wording);
  const first = firstCrossing(result);
  return (
    <>
      <Group gap={10} wrap="nowrap">
        <RiskMarker level={lambda.level} fontSize={22} />
        <Box flex={1}>
          <Group gap={8}>
            <Title order={2} fz={15}>
              {headline}
            </Title>
            {marks}
          </Group>
          <Text>{t('verdict.lambda', { value: lambda.value, time: lambda.time })}</Text>
        </Box>
      </Group>
      {assumption && (
        <Text size="xs" fw={500} mt={6} c="var(--caution)">
          {assumption} {planLink}
        </Text>
      )}
      <dl className={classes.readings}>
        <Reading
          term={t('shell.columns.firstLimit')}
          value={first ? crossingText(first, wording) : t('shell.verdict.none')}
        />
        <Reading term={t('shell.verdict.sfpofAt', { time: sfpof.time })} value={format.risk(sfpof.value)}>
          <RatingText rating={sfpof.rating} />
        </Reading>
        <Reading
          term={t('shell.verdict.cumulativeBy', { time: cumulative.time })}
          value={format.risk(cumulative.value)}
        >
          <Text span fw={500} c={`var(--risk-${cumulative.level})`}>
            {levelText(cumulative.level, wording)}
          </Text>
        </Reading>
      </dl>
      {failedShareLines(result, wording).map((line) => (
        <Text key={line} size="xs" c="dimmed" mt={6}>
          {line}
        </Text>
      ))}
      {cumulative.exceeded && (
        <Text size="xs" fw={500} mt={6} c="var(--caution)">
          {t('verdict.considerInspection', { limit: result.criteria.cumulative })}
        </Text>
      )}
    </>
  );
}

export function VerdictPanel({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const headline = t('shell.verdict.headline', { level: levelText(result.verdict.lambda.level, wording) });
  const planLink = (
    <Anchor component="button" inherit onClick={() => useResultChoices.setState({ tab: 'plan' })}>
      {t('plan.open')}
    </Anchor>
  );
  return (
    <section aria-label={t('shell.verdict.label')}>
      <VerdictReadings
        headline={headline}
        result={result}
        planLink={planLink}
        marks={<ProvenanceFlag caseId={caseId} />}
      />
    </section>
  );
}
