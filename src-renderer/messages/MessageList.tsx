import { UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Message } from '../../src-engine/messages/message';
import { groupMessages } from '../../src-shared/results/message-groups';
import { useWording } from '../state';
import { markTime } from '../state/navigation';
import { LevelIcon } from './LevelIcon';
import { messageLine } from './message-line';
import classes from './MessageField.module.css';
import { reachInput } from './reach-input';

/** A long list is drawn this many lines at a time. */
const BATCH = 200;

interface ListProps {
  messages: Message[];
  /** The messages are about the screen on show, so a click can reach their input or their time. */
  reachable: boolean;
}

function Line({ message, reachable }: { message: Message; reachable: boolean }): ReactElement {
  const wording = useWording();
  const { level, path, values } = message;
  const time = typeof values.time === 'number' ? values.time : null;
  const content = (
    <>
      <LevelIcon level={level} />
      {messageLine(message, wording)}
    </>
  );
  if (!reachable || (time === null && !path?.length)) return <div className={classes.line}>{content}</div>;
  const reach = (): void => {
    markTime(time);
    if (path?.length) reachInput(path);
  };
  return (
    <UnstyledButton className={classes.line} onClick={reach}>
      {content}
    </UnstyledButton>
  );
}

function Batches<Item>({
  items,
  children,
}: {
  items: Item[];
  children: (item: Item, i: number) => ReactElement;
}): ReactElement {
  const { t } = useWording();
  const [drawn, setDrawn] = useState(BATCH);
  return (
    <ul className={classes.list}>
      {items.slice(0, drawn).map(children)}
      {items.length > drawn && (
        <li className={classes.more}>
          <UnstyledButton className={classes.line} onClick={() => setDrawn(2 * drawn)}>
            {t('shell.messages.showMore', { count: items.length - drawn })}
          </UnstyledButton>
        </li>
      )}
    </ul>
  );
}

function Repeats({ messages, reachable }: ListProps): ReactElement {
  const { t } = useWording();
  const [expanded, setExpanded] = useState(false);
  const [first, ...rest] = messages;
  const Chevron = expanded ? IconChevronUp : IconChevronDown;
  return (
    <li>
      <div className={classes.group}>
        <Line message={first} reachable={reachable} />
        {rest.length > 0 && (
          <UnstyledButton className={classes.control} aria-expanded={expanded} onClick={() => setExpanded(!expanded)}>
            {t('shell.messages.repeats', { count: rest.length })}
            <Chevron size={13} aria-hidden />
          </UnstyledButton>
        )}
      </div>
      {expanded && (
        <Batches items={rest}>
          {(message, i) => (
            <li key={i}>
              <Line message={message} reachable={reachable} />
            </li>
          )}
        </Batches>
      )}
    </li>
  );
}

/** Messages with their repeats folded under the first, the most severe on top. */
export function MessageList({ messages, reachable }: ListProps): ReactElement {
  const groups = useMemo(() => groupMessages(messages), [messages]);
  return (
    <Batches items={groups}>
      {(group) => <Repeats key={group.key} messages={group.messages} reachable={reachable} />}
    </Batches>
  );
}
