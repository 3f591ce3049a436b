import { Button, Group, Stack, Text } from '@mantine/core';
import icon from '../../packaging/icon.svg';
import { useSession } from '../state/session';
import { currentWording } from '../state/wording';
import { ask } from './ask';
import { showLicences } from './LicencesDialog';

export function showAbout(): Promise<unknown> {
  const { t } = currentWording();
  const versions = useSession.getState().host?.versions;
  return ask(t('menu.commands.about'), () => (
    <Stack gap="xs">
      <Group wrap="nowrap">
        <img src={icon} alt="" width={56} height={56} />
        <Text>{t('shell.purpose')}</Text>
      </Group>
      <Text>{t('shell.about.methods')}</Text>
      <Text>{t('shell.about.offline')}</Text>
      <Group justify="space-between">
        <Text c="dimmed">{versions && t('shell.about.versions', versions)}</Text>
        <Button variant="default" onClick={() => void showLicences()}>
          {t('shell.about.licences')}
        </Button>
      </Group>
    </Stack>
  ));
}
