import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { runCommand } from '../commands/command-table';
import { ScreenFrame } from '../components/ScreenFrame';
import { ActionsMenu } from '../control-points/ActionItems';
import { useWording } from '../state';
import { pointHolding, useControlPoints } from '../state/control-points';
import classes from './overview.module.css';
import { PathPanel } from './PathPanel';
import { VerdictTable } from './VerdictTable';

/** The control point that holds the case, section by section. */
export function ControlPointScreen({ caseId }: { caseId: string }): ReactElement | null {
  const { t } = useWording();
  const point = pointHolding(caseId, useControlPoints());
  if (!point) return null;
  const tools = (
    <>
      <Button variant="default" onClick={() => runCommand('addSection')}>
        {t('menu.commands.addSection')}
      </Button>
      <ActionsMenu />
    </>
  );
  return (
    <ScreenFrame title={point.name || t('titles.untitled')} tools={tools}>
      <div className={classes.page}>
        <Text c="dimmed" m={8}>
          {t('shell.overview.ownClocks')}
        </Text>
        <VerdictTable label={t('shell.overview.verdicts')} points={[point]} />
        {point.sections.length > 1 && <PathPanel point={point} />}
      </div>
    </ScreenFrame>
  );
}
