import { CloseButton, Group, Paper, Stack, Text } from '@mantine/core';
import { useEffect, type ReactElement } from 'react';
import { LevelIcon } from '../messages/LevelIcon';
import { messageLine } from '../messages/message-line';
import { useWording } from '../state';
import { dismissAnnouncement, useNotices } from '../state/notices';
import classes from './Window.module.css';

const NOTE_MS = 4000;
const MOST_SHOWN = 3;

/** What has just happened. A note passes; a warning or an error stays until it is dismissed. */
export function Announcement(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const messages = useNotices(({ announced }) => announced);
  const passing = messages.every(({ level }) => level === 'info');

  useEffect(() => {
    if (!passing || messages.length === 0) return;
    const timer = setTimeout(dismissAnnouncement, NOTE_MS);
    return () => clearTimeout(timer);
  }, [messages, passing]);

  return (
    <div role="status" aria-label={t('shell.messages.latest')} className={classes.announcement}>
      {messages.length > 0 && (
        <Paper withBorder shadow="md" p="xs">
          <Group wrap="nowrap" align="flex-start" gap="xs">
            <LevelIcon level={messages[0].level} />
            <Stack gap={4} flex={1}>
              {messages.slice(0, MOST_SHOWN).map((message, i) => (
                <Text key={i}>{messageLine(message, wording)}</Text>
              ))}
              {messages.length > MOST_SHOWN && (
                <Text c="dimmed">{t('shell.messages.moreInField', { count: messages.length - MOST_SHOWN })}</Text>
              )}
            </Stack>
            <CloseButton size="sm" aria-label={t('shell.actions.dismiss')} onClick={dismissAnnouncement} />
          </Group>
        </Paper>
      )}
    </div>
  );
}
