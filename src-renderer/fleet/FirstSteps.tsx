import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { fleetOf } from '../../src-shared/project/model';
import { runCommand } from '../commands/command-table';
import { useProject, useWording } from '../state';
import { showFleet } from './place';

/** What a fleet lacks before anything can be due: its aircraft, and then a control point. */
export function FirstSteps(): ReactElement {
  const { t } = useWording();
  const lack = useProject((project) => (Object.keys(fleetOf(project).aircraft).length > 0 ? 'points' : 'aircraft'));
  return (
    <Stack align="center" gap="xs" pt="14vh" maw={480} mx="auto" ta="center">
      <Title order={2}>{t(`board.empty.${lack}.title`)}</Title>
      <Text c="dimmed">{t(`board.empty.${lack}.advice`)}</Text>
      <Group gap="xs" mt="xs">
        {lack === 'points' ? (
          <Button onClick={() => runCommand('addControlPoint')}>{t('menu.commands.addControlPoint')}</Button>
        ) : (
          <>
            <Button onClick={() => runCommand('loadHours')}>{t('menu.commands.loadHours')}</Button>
            <Button variant="default" onClick={() => showFleet('logs')}>
              {t('board.empty.aircraft.type')}
            </Button>
          </>
        )}
      </Group>
    </Stack>
  );
}
