import { Button, Group, Text } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { messageLine } from '../messages/message-line';
import { flush, useWording } from '../state';
import { useSession } from '../state/session';

/** Stays across the window for as long as work cannot reach the file. */
export function SaveAlert(): ReactElement | null {
  const wording = useWording();
  const { t } = wording;
  const problem = useSession(({ saveProblems }) => saveProblems.at(0));
  const connectionLost = useSession((session) => session.connectionLost);
  if (!problem && !connectionLost) return null;
  return (
    <Group role="alert" bg="#b3261e" c="white" px="sm" py={6} gap="xs" wrap="nowrap">
      <IconAlertOctagon size={18} aria-hidden />
      <Text flex={1}>
        <b>{t(problem ? 'shell.save.failed' : 'shell.save.disconnected')}</b> {problem && messageLine(problem, wording)}
      </Text>
      {problem && (
        <Button variant="white" color="dark" size="compact-xs" onClick={() => void flush()}>
          {t('shell.actions.retry')}
        </Button>
      )}
    </Group>
  );
}
