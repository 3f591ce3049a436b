import { Group, Text, UnstyledButton } from '@mantine/core';
import {
  IconArrowsDiagonal,
  IconArrowsDiagonalMinimize2,
  IconChevronDown,
  IconChevronRight,
  IconCopy,
  IconEraser,
} from '@tabler/icons-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Message, MessageLevel } from '../../src-engine/messages/message';
import { outdatedWarning } from '../../src-shared/project/outdated';
import { copyTable } from '../components/exports';
import { IconButton } from '../components/IconButton';
import { useWording } from '../state';
import { clearNotices, useNotices } from '../state/notices';
import { useDemandedMessages } from '../state/on-demand';
import { useResult } from '../state/results';
import { useSession } from '../state/session';
import { useView } from '../state/view';
import { pane } from '../window/panes';
import { toggleMessageField, useMessageField } from './field-state';
import { LevelIcon } from './LevelIcon';
import classes from './MessageField.module.css';
import { MessageList } from './MessageList';

const LEVELS = ['error', 'warning', 'info'] as const;

interface Source {
  name: string;
  messages: Message[];
  stale?: boolean;
}

/** What is wrong with the case on show, what its result says, and what has happened in the window, newest first. */
function useSources(): Source[] {
  const view = useView();
  const caseId = view.screen === 'case' ? view.id : null;
  const assessment = useSession(({ assessments }) => (caseId === null ? undefined : assessments[caseId]));
  const { problems, outdated } = assessment ?? {};
  const { result, stale } = useResult(caseId);
  const demanded = useDemandedMessages();
  const log = useNotices((notices) => notices.log);
  return useMemo(
    () => [
      { name: 'problems', messages: [...(problems ?? []), ...(outdated ?? []).map(outdatedWarning)] },
      { name: 'result', messages: result?.messages ?? [], stale },
      ...Object.entries(demanded).map(([name, said]) => ({ name, ...said })),
      { name: 'notices', messages: [...log].reverse() },
    ],
    [problems, outdated, result, stale, demanded, log],
  );
}

export function MessageField(): ReactElement | null {
  const { t, say, field } = useWording();
  const open = useMessageField((state) => state.open);
  const hasProject = useSession(({ path }) => path !== null);
  const [tall, setTall] = useState(false);
  const hasNotices = useNotices(({ log }) => log.length > 0);
  const [only, setOnly] = useState<MessageLevel | null>(null);
  const sources = useSources();
  const all = sources.flatMap(({ messages }) => messages);
  if (!hasProject && all.length === 0) return null;

  const passes = ({ level }: Message): boolean => only === null || level === only;
  const shown = all.filter(passes);
  const Chevron = open ? IconChevronDown : IconChevronRight;
  const filterBy = (level: MessageLevel): void => {
    setOnly(level === only ? null : level);
    if (!open) toggleMessageField();
  };
  const copy = (): Promise<void> =>
    copyTable({
      columns: [t('shell.columns.level'), t('shell.columns.input'), t('shell.columns.message')],
      rows: shown.map((message) => [t(`messageLevels.${message.level}`), field(message.path ?? []), say(message)]),
    });

  return (
    <section className={classes.field} aria-label={t('shell.messages.label')} {...pane}>
      <div className={classes.bar}>
        <UnstyledButton className={classes.control} fw={600} aria-expanded={open} onClick={toggleMessageField}>
          <Chevron size={14} aria-hidden />
          {t('shell.messages.title', { total: all.length })}
        </UnstyledButton>
        <Group role="group" aria-label={t('shell.messages.filter')} gap={2} ml="xs" mr="auto">
          {LEVELS.map((level) => {
            const count = all.filter((message) => message.level === level).length;
            const text = t(`shell.messages.counts.${level}`, { count });
            return (
              <UnstyledButton
                key={level}
                className={classes.control}
                aria-label={text}
                data-none={count === 0}
                aria-pressed={only === level}
                onClick={() => filterBy(level)}
              >
                <LevelIcon level={level} />
                {text}
              </UnstyledButton>
            );
          })}
        </Group>
        <IconButton
          icon={IconCopy}
          label={t('shell.messages.copy')}
          disabled={shown.length === 0}
          onClick={() => void copy()}
        />
        <IconButton icon={IconEraser} label={t('shell.messages.clear')} disabled={!hasNotices} onClick={clearNotices} />
        <IconButton
          icon={tall ? IconArrowsDiagonalMinimize2 : IconArrowsDiagonal}
          label={t(tall ? 'shell.messages.shrink' : 'shell.messages.enlarge')}
          disabled={!open}
          onClick={() => setTall(!tall)}
        />
      </div>
      {open && (
        <div className={classes.body} data-tall={tall} tabIndex={0} role="group" aria-label={t('shell.messages.list')}>
          {sources.map(({ name, messages, stale }) => (
            <div key={name} data-stale={stale}>
              <MessageList messages={messages.filter(passes)} reachable={name !== 'notices'} />
            </div>
          ))}
          {shown.length === 0 && (
            <Text size="xs" c="dimmed" px={8} py={3}>
              {t(all.length === 0 ? 'shell.messages.none' : 'shell.messages.noneAtLevel')}
            </Text>
          )}
        </div>
      )}
    </section>
  );
}
