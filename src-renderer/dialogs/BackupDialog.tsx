import { Stack, Text } from '@mantine/core';
import type { Message } from '../../src-engine/messages/message';
import { currentWording } from '../state/wording';
import { ask } from './ask';
import { DialogButtons } from './DialogButtons';

/** Says why a project was refused, and asks whether to restore the backup that the refusal names. */
export async function confirmRestoring(offer: Message): Promise<boolean> {
  const { t, say } = currentWording();
  const confirmed = await ask<true>(t('shell.save.refusedTitle'), (answer) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(true);
      }}
    >
      <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
        <Text>{say(offer)}</Text>
        <Text>{t('shell.save.restoreHow')}</Text>
      </Stack>
      <DialogButtons action={t('shell.save.restore')} onCancel={() => answer(null)} />
    </form>
  ));
  return confirmed ?? false;
}
