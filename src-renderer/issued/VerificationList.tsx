import { Button, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconCircleX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Verification } from '../../src-shared/issuing/issued';
import { differenceTable, outcomeOf, verificationLines } from '../../src-shared/issuing/text';
import { WordedTableView } from '../components/WordedTableView';
import { useWording } from '../state';
import classes from './issued.module.css';

const marks = {
  passed: [IconCircleCheck, 'green'],
  corrected: [IconAlertTriangle, 'orange'],
  failed: [IconCircleX, 'red'],
} as const;

function Finding({ verification }: { verification: Verification }): ReactElement {
  const wording = useWording();
  const [conclusion, ...findings] = verificationLines(verification, wording);
  const table = differenceTable(verification, wording);
  const [Icon, colour] = marks[outcomeOf(verification)];
  return (
    <Stack gap={4}>
      <Group gap={6} wrap="nowrap">
        <Icon size={18} color={`var(--mantine-color-${colour}-text)`} aria-hidden />
        <Text fw={600}>{conclusion}</Text>
      </Group>
      <Text className={classes.fingerprint}>{wording.t('issuing.fingerprintLine', { ...verification.report })}</Text>
      {findings.map((line, i) => (
        <Text key={i} size="sm">
          {line}
        </Text>
      ))}
      {table.rows.length > 0 && <WordedTableView table={table} maxHeight={240} />}
    </Stack>
  );
}

interface Props {
  verifications: Verification[];
  onClose: () => void;
}

/** Those that failed come first. */
export function VerificationList({ verifications, onClose }: Props): ReactElement {
  const { t } = useWording();
  const ordered = [...verifications].sort((a, b) => Number(a.passed) - Number(b.passed) || b.report.id - a.report.id);
  return (
    <Stack className={classes.verification}>
      {ordered.length === 0 && <Text>{t('issuing.noneIssued')}</Text>}
      {ordered.map((verification) => (
        <Finding key={verification.report.id} verification={verification} />
      ))}
      <Group justify="flex-end">
        <Button onClick={onClose}>{t('issuing.close')}</Button>
      </Group>
    </Stack>
  );
}
