import { Badge, Group, Loader, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Kind, ResultOf } from '../../src-engine/analyses';
import { useAssessment, useWording } from '../state';
import { useResult } from '../state/results';
import classes from './CaseFrame.module.css';
import { Obstacle } from './Obstacle';

/** A number is often invalid halfway through being typed. That must not push the result down the screen. */
const SETTLE_MS = 700;

interface Props<K extends Kind> {
  caseId: string;
  kind: K;
  /** The heading over the reasons, where inputs that are complete are refused. */
  refusal?: string;
  children: (result: ResultOf<K>) => ReactNode;
}

/** A case's latest result, marked while it is stale, under the reasons why there is no current one. */
export function LiveResult<K extends Kind>({ caseId, kind, refusal, children }: Props<K>): ReactElement {
  const { t } = useWording();
  const assessment = useAssessment(caseId);
  const [settled] = useDebouncedValue(assessment, SETTLE_MS);
  const { result, stale } = useResult(caseId, kind);
  const { state, problems } = result && stale ? settled : assessment;
  const obstructed = state !== 'current' && state !== 'computing';
  // An edit changes the case's standing several times on its way to a result, and none of that alters what is shown.
  const shown = useMemo(() => result && children(result), [children, result]);

  return (
    <>
      {obstructed && <Obstacle {...{ state, problems, refusal }} hasResult={result !== null} />}
      {!obstructed && !result && (
        <Group justify="center" gap="xs" pt="20vh">
          <Loader size="xs" color="gray" />
          <Text c="dimmed">{t('shell.jobs.assess')}</Text>
        </Group>
      )}
      {result && stale && (
        <div className={classes.staleNote}>
          <Badge variant="default" radius="sm" size="xs" fz={11} tt="none" c="var(--caution)">
            {t('shell.results.stale')}
          </Badge>
        </div>
      )}
      {result && (
        <div data-stale={stale} aria-busy={stale && !obstructed}>
          {shown}
        </div>
      )}
    </>
  );
}
