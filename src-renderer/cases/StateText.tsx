import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useAssessment, useWording } from '../state';
import { useStaleness } from '../state/staleness';

/** In a word, why a case's result cannot be relied on; nothing where it can. */
export function StateText({ caseId }: { caseId: string }): ReactElement | null {
  const { t } = useWording();
  const { state } = useAssessment(caseId);
  const staleness = useStaleness([caseId]);
  const word = state === 'current' ? staleness : state;
  return (
    word && (
      <Text span inherit fw={500} c={word === 'computing' ? 'dimmed' : 'var(--caution)'}>
        {t(`shell.states.${word}`)}
      </Text>
    )
  );
}
