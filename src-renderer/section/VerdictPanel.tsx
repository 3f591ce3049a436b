import { Anchor, Box, Group, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { RiskCurve, RiskResult } from '../../src-engine/risk/result';
import { failedShareLines } from '../../src-shared/results/failed-share';
import { planAssumption } from '../../src-shared/results/plan';
import {
  actionText,
  decisionOf,
  flownLines,
  levelText,
  reasonText,
  sharingTexts,
} from '../../src-shared/results/verdict';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { StatusMarker } from '../components/StatusMarker';
import { RatingText } from '../components/verdict-columns';
import { useWording } from '../state';
import { pointHolding, useControlPoints } from '../state/control-points';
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
  return (
    <>
      <Group gap={10} wrap="nowrap">
        <StatusMarker rating={decisionOf(result).rating} fontSize={22} />
        <Box flex={1}>
          <Group gap={8}>
            <Title order={2} fz={15}>
              {headline}
            </Title>
            {marks}
          </Group>
          <Text>{reasonText(result, wording)}</Text>
        </Box>
      </Group>
      {assumption && (
        <Text size="xs" fw={500} mt={6} c="var(--caution)">
          {assumption} {planLink}
        </Text>
      )}
      <dl className={classes.readings}>
        <Reading term={t('shell.verdict.lambdaAt', { time: lambda.time })} value={format.risk(lambda.value)}>
          <Text span fw={500} c={`var(--risk-${lambda.level})`}>
            {levelText(lambda.level, wording)}
          </Text>
        </Reading>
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
      {[...flownLines(result, wording), ...sharingTexts(result, wording), ...failedShareLines(result, wording)].map(
        (line) => (
          <Text key={line} size="xs" c="dimmed" mt={6}>
            {line}
          </Text>
        ),
      )}
      {cumulative.exceeded && (
        <Text size="xs" fw={500} mt={6} c="var(--caution)">
          {t('verdict.aboveLimit', { limit: result.criteria.cumulative })}
        </Text>
      )}
    </>
  );
}

export function VerdictPanel({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const later = (pointHolding(caseId, useControlPoints())?.sections[0].id ?? caseId) !== caseId;
  const headline = actionText(result, wording, later);
  const together = result.messages.find(({ code }) => code === 'locations-over-limit');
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
      {together && (
        <Text size="xs" fw={500} mt={6} c="var(--caution)">
          {wording.say(together)}
        </Text>
      )}
    </section>
  );
}
