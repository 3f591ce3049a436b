import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/command-table';
import { ScreenFrame } from '../components/ScreenFrame';
import { StaleInputs } from '../fits/StaleNotices';
import { FleetSummary } from '../fleet/FleetSummary';
import { useProject, useWording } from '../state';
import { useControlPoints } from '../state/control-points';
import classes from './overview.module.css';
import { PathList } from './PathList';
import { TotalPanel } from './TotalPanel';
import { VerdictTable } from './VerdictTable';

function FirstStep(): ReactElement {
  const { t } = useWording();
  return (
    <Stack align="center" gap="xs" pt="16vh" maw={440} mx="auto" ta="center">
      <Title order={2}>{t('shell.overview.emptyTitle')}</Title>
      <Text c="dimmed">{t('shell.overview.emptyAdvice')}</Text>
      <Group gap="xs" mt="xs">
        <Button onClick={() => runCommand('addControlPoint')}>{t('shell.overview.addFirst')}</Button>
        <Button variant="default" onClick={() => runCommand('addCases')}>
          {t('menu.commands.addCases')}
        </Button>
      </Group>
    </Stack>
  );
}

export function OverviewScreen(): ReactElement {
  const { t } = useWording();
  const description = useProject(({ settings }) => settings.description);
  const points = useControlPoints();
  const report = (
    <Button variant="default" onClick={() => runCommand('saveReport')}>
      {t('menu.commands.saveReport')}
    </Button>
  );
  return (
    <ScreenFrame title={t('shell.screens.overview')} tools={points.length > 0 && report}>
      {points.length === 0 ? (
        <FirstStep />
      ) : (
        <div className={classes.page}>
          <FleetSummary />
          <Group gap="sm" px={8} align="baseline" wrap="nowrap">
            <Title order={2} flex="none">
              {t('board.overview.nominal')}
            </Title>
            <Text c="dimmed">{t('board.overview.nominalIs')}</Text>
          </Group>
          {description && (
            <Text c="dimmed" m={8} lineClamp={3}>
              {description}
            </Text>
          )}
          <StaleInputs />
          <VerdictTable label={t('aircraft.ranking')} points={points} />
          <Text size="xs" c="dimmed" mx={8} mt={6}>
            {t('aircraft.rankedBy')}
          </Text>
          <TotalPanel />
          <PathList points={points} />
        </div>
      )}
    </ScreenFrame>
  );
}
