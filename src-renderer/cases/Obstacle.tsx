import { Anchor, Button, Paper, Text, Title } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import type { Message } from '../../src-engine/messages/message';
import { runCommand } from '../commands/command-table';
import { reachInput } from '../messages/reach-input';
import { useWording } from '../state';
import { useSession } from '../state/session';
import classes from './CaseFrame.module.css';

const MOST_LISTED = 12;

interface Props {
  state: 'incomplete' | 'failed' | 'cancelled';
  problems: Message[];
  /** An earlier result is shown beneath. */
  hasResult: boolean;
  /** The heading where the inputs are complete, but refused. */
  refusal?: string;
}

/** Why a case has no current result, and the way to one. */
export function Obstacle({ state, problems, hasResult, refusal }: Props): ReactElement {
  const { t, say, field } = useWording();
  const id = useId();
  const awaitsSaving = useSession(({ saveProblems }) => saveProblems.length > 0);
  return (
    <Paper component="section" aria-labelledby={id} withBorder bg="var(--panel)" p="sm" mb="md">
      <Title order={2} id={id}>
        {refusal && state === 'incomplete' ? refusal : t(`shell.results.${awaitsSaving ? 'waiting' : state}`)}
      </Title>
      <Text size="xs" c="dimmed">
        {t(hasResult ? 'shell.results.earlierShown' : 'shell.results.appearsByItself')}
      </Text>
      <ul className={classes.lacks}>
        {problems.slice(0, MOST_LISTED).map((problem, i) => {
          const { path } = problem;
          return (
            <li key={i}>
              {path?.length ? (
                <Anchor component="button" fw={500} ta="left" onClick={() => reachInput(path)}>
                  {field(path)}
                </Anchor>
              ) : null}
              <span>{say(problem)}</span>
            </li>
          );
        })}
        {problems.length > MOST_LISTED && (
          <Text component="li" c="dimmed">
            {t('shell.messages.moreInField', { count: problems.length - MOST_LISTED })}
          </Text>
        )}
      </ul>
      {state !== 'incomplete' && !awaitsSaving && (
        <Button mt={8} onClick={() => runCommand('reassess')}>
          {t('shell.results.computeAgain')}
        </Button>
      )}
    </Paper>
  );
}
