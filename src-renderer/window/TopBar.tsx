import { Button, Group, Progress, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/command-table';
import { MenuBar } from '../commands/MenuBar';
import { IconButton } from '../components/IconButton';
import { momentText } from '../components/moment-text';
import { answerOf, api, useWording } from '../state';
import { useSession } from '../state/session';
import classes from './Window.module.css';

const SLOW_SAVE_MS = 500;

function HistoryButton({ step }: { step: 'undo' | 'redo' }): ReactElement {
  const { t } = useWording();
  const next = useSession(({ saved }) => saved[step]);
  const edit = next && t(`shell.history.edits.${next.action}`, { subject: next.subject });
  return (
    <IconButton
      icon={step === 'undo' ? IconArrowBackUp : IconArrowForwardUp}
      label={edit ? t(`shell.history.${step}`, { edit }) : t(`menu.commands.${step}`)}
      disabled={!next}
      onClick={() => runCommand(step)}
    />
  );
}

function JobProgress(): ReactElement | null {
  const { t } = useWording();
  const jobs = useSession((session) => session.jobs);
  if (jobs.length === 0) return null;
  const { task, progress } = jobs.find((job) => job.task === 'report') ?? jobs[0];
  const cancel = (): void => {
    for (const job of jobs) if (job.task === task) void answerOf(api.cancel(job.id));
  };
  return (
    <Group gap="xs" wrap="nowrap" className={classes.job}>
      <Text size="xs">{t(`shell.jobs.${task}`)}</Text>
      <Progress value={100 * progress} w={120} size="sm" aria-label={t(`shell.jobs.${task}`)} />
      <Button variant="default" size="compact-xs" onClick={cancel}>
        {t('shell.actions.cancel')}
      </Button>
    </Group>
  );
}

function SaveStatus(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const savedAt = useSession(({ saved }) => saved.savedAt);
  const failed = useSession(({ saveProblems, trouble }) => saveProblems.length > 0 || trouble !== null);
  const readOnly = useSession((session) => session.readOnly !== null);
  const unsaved = useSession((session) => session.unsaved);
  const [longUnsaved] = useDebouncedValue(unsaved, SLOW_SAVE_MS);
  const saved = savedAt ? t('shell.save.savedAt', { time: momentText(savedAt, wording) }) : t('shell.save.saved');
  const working = unsaved && longUnsaved ? t('shell.save.saving') : saved;
  return (
    <Text
      role="status"
      aria-label={t('shell.save.status')}
      size="xs"
      miw={76}
      ta="right"
      c={failed ? 'var(--mantine-color-error)' : 'dimmed'}
    >
      {failed ? t('shell.save.notSaved') : readOnly ? t('shell.save.readOnly') : working}
    </Text>
  );
}

export function TopBar({ drawMenus }: { drawMenus: boolean }): ReactElement {
  const isOpen = useSession(({ path }) => path !== null);
  return (
    <header className={classes.bar}>
      {drawMenus && <MenuBar />}
      {isOpen && (
        <>
          <Group gap={2} mr="auto" wrap="nowrap">
            <HistoryButton step="undo" />
            <HistoryButton step="redo" />
          </Group>
          <JobProgress />
          <SaveStatus />
        </>
      )}
    </header>
  );
}
