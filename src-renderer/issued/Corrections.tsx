import { Alert, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { ResultCheck } from '../../src-shared/issuing/issued';
import { correctionLines, correctionStatus } from '../../src-shared/issuing/correction-text';
import { useWording } from '../state';

/** How a report of an earlier engine stands with the present one, for the list. */
export function CorrectionMark({ checks }: { checks?: ResultCheck[] | null }): ReactElement | null {
  const wording = useWording();
  if (checks === undefined) return null;
  const sound = checks?.every(({ agreement }) => agreement !== 'different');
  return (
    <Text span display="block" size="xs" fw={sound ? undefined : 600} c={sound ? undefined : 'var(--caution)'}>
      {checks ? correctionStatus(checks, wording) : wording.t('issuing.correction.unconfirmed')}
    </Text>
  );
}

/** Which results of a report have been corrected, above its pages. */
export function CorrectionNotice({ checks }: { checks: ResultCheck[] }): ReactElement | null {
  const wording = useWording();
  const lines = correctionLines(checks, wording);
  if (lines.length === 0) return null;
  return (
    <Alert
      color="yellow"
      mt={8}
      p="xs"
      icon={<IconAlertTriangle />}
      mah={180}
      style={{ overflow: 'auto' }}
      tabIndex={0}
    >
      <Text size="sm" fw={600}>
        {wording.t('issuing.correction.advice')}
      </Text>
      {lines.map((line, i) => (
        <Text key={i} size="sm">
          {line}
        </Text>
      ))}
    </Alert>
  );
}
