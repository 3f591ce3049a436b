import { Group, Loader, Stack, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import type { SelfTest } from '../../src-engine/selftest/result';
import { selfTestTable, selfTestVerdict } from '../../src-shared/results/self-test';
import { WordedTableView } from '../components/WordedTableView';
import { answerOf, api, useWording } from '../state';
import { currentWording } from '../state/wording';
import { ask } from './ask';

function SelfTestOutcome({ pending }: { pending: Promise<SelfTest | null> }): ReactElement {
  const wording = useWording();
  const [outcome, setOutcome] = useState<SelfTest | null>(null);
  useEffect(() => {
    void pending.then(setOutcome);
  }, [pending]);
  return (
    <Stack gap="xs" w={1120} maw="88vw">
      <Group gap="xs" role="status">
        {!outcome && <Loader size="xs" color="gray" />}
        <Text fw={outcome ? 600 : undefined} c={outcome?.passed === false ? 'var(--mantine-color-error)' : undefined}>
          {outcome ? selfTestVerdict(outcome, wording) : wording.t('selfTesting.running')}
        </Text>
      </Group>
      {outcome && <WordedTableView table={selfTestTable(outcome, wording)} untitled maxHeight={560} />}
    </Stack>
  );
}

/** If it is cancelled or cannot run, the dialog closes, and the message field says why. */
export function showSelfTest(): Promise<unknown> {
  const pending = answerOf(api.selfTest());
  const body = (answer: (value: null) => void): ReactElement => {
    void pending.then((outcome) => outcome ?? answer(null));
    return <SelfTestOutcome pending={pending} />;
  };
  return ask(currentWording().t('menu.commands.selfTest'), body, 'auto');
}
