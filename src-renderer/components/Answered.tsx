import { Box, Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Outcome } from '../../src-shared/api';
import { MessageList } from '../messages/MessageList';

interface Props<T> {
  outcome: Outcome<T> | null;
  children: (value: T) => ReactNode;
}

/** What a call answered, or why it was refused. */
export function Answered<T>({ outcome, children }: Props<T>): ReactNode {
  if (outcome?.ok) return children(outcome.value);
  return outcome ? (
    <Box p="md">
      <MessageList messages={outcome.problems} reachable={false} />
    </Box>
  ) : (
    <Center p="xl">
      <Loader size="sm" />
    </Center>
  );
}
