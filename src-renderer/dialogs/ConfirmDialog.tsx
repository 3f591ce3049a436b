import { Text } from '@mantine/core';
import { ask } from './ask';
import { DialogButtons } from './DialogButtons';

/** Asks before something that Undo cannot bring back, or that loses more than is on show. */
export async function confirmLoss(title: string, consequence: string, action: string): Promise<boolean> {
  const confirmed = await ask<true>(title, (answer) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(true);
      }}
    >
      <Text style={{ overflowWrap: 'anywhere' }}>{consequence}</Text>
      <DialogButtons action={action} destructive onCancel={() => answer(null)} />
    </form>
  ));
  return confirmed ?? false;
}
