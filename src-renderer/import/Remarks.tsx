import type { ReactElement } from 'react';
import type { Message } from '../../src-engine/messages/message';
import { LevelIcon } from '../messages/LevelIcon';
import { useWording } from '../state';
import classes from './import.module.css';

/** What the reader or a conversion has to say, in full. */
export function Remarks({ messages }: { messages: Message[] }): ReactElement | null {
  const { t, say } = useWording();
  if (messages.length === 0) return null;
  return (
    <ul className={classes.remarks}>
      {messages.map((message, i) => {
        const line = message.values.fileLine;
        return (
          <li key={i} role={message.level === 'error' ? 'alert' : undefined}>
            <LevelIcon level={message.level} />
            <span>{line ? t('importing.atLine', { line, problem: say(message) }) : say(message)}</span>
          </li>
        );
      })}
    </ul>
  );
}
