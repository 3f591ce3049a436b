import { Badge, Group, Loader, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactElement } from 'react';
import { useAssessment, useWording } from '../state';
import { useResult } from '../state/results';
import { Obstacle } from './Obstacle';
import { RatePanel } from './RatePanel';
import { ResultTabs } from './ResultTabs';
import classes from './SectionScreen.module.css';
import { VerdictPanel } from './VerdictPanel';

/** A number is often invalid halfway through being typed. That must not push the result down the screen. */
const SETTLE_MS = 700;

export function Results({ caseId }: { caseId: string }): ReactElement {
  const { t } = useWording();
  const assessment = useAssessment(caseId);
  const [settled] = useDebouncedValue(assessment, SETTLE_MS);
  const { result, stale } = useResult(caseId);
  const { state, problems } = result && stale ? settled : assessment;
  const obstructed = state !== 'current' && state !== 'computing';

  return (
    <>
      {obstructed && <Obstacle state={state} problems={problems} hasResult={result !== null} />}
      {!obstructed && !result && (
        <Group justify="center" gap="xs" pt="20vh">
          <Loader size="xs" color="gray" />
          <Text c="dimmed">{t('shell.jobs.assess')}</Text>
        </Group>
      )}
      {result && stale && (
        <div className={classes.staleNote}>
          <Badge variant="default" radius="sm" tt="none" c="var(--caution)">
            {t('shell.results.stale')}
          </Badge>
        </div>
      )}
      {result && (
        <div data-stale={stale} aria-busy={stale && !obstructed}>
          <VerdictPanel caseId={caseId} result={result} />
          <RatePanel result={result} />
          <ResultTabs caseId={caseId} result={result} />
        </div>
      )}
    </>
  );
}
