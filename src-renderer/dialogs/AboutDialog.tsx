import { Stack, Text } from '@mantine/core';
import { useSession } from '../state/session';
import { currentWording } from '../state/wording';
import { ask } from './ask';

export function showAbout(): Promise<unknown> {
  const { t } = currentWording();
  const versions = useSession.getState().host?.versions;
  return ask(t('menu.commands.about'), () => (
    <Stack gap="xs">
      <Text>{t('shell.purpose')}</Text>
      <Text>{t('shell.about.methods')}</Text>
      <Text>{t('shell.about.offline')}</Text>
      {versions && <Text c="dimmed">{t('shell.about.versions', versions)}</Text>}
    </Stack>
  ));
}
