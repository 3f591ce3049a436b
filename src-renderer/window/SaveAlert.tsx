import { Button, Group, Text } from '@mantine/core';
import { IconAlertOctagon, IconLock } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { retrySaving, takeOver, workInCopy } from '../commands/project-files';
import { messageLine } from '../messages/message-line';
import { useWording } from '../state';
import { useSession } from '../state/session';
import { pane } from './panes';

const looks = {
  danger: { icon: IconAlertOctagon, bg: '#b3261e', c: 'white' },
  readOnly: { icon: IconLock, bg: '#ffe8a3', c: 'black' },
};

interface BannerProps {
  look: keyof typeof looks;
  title: string;
  detail?: string;
  actions?: [label: string, run: () => Promise<void>][];
}

function Banner({ look, title, detail, actions = [] }: BannerProps): ReactElement {
  const { icon: Glyph, ...colours } = looks[look];
  return (
    <Group role="alert" {...colours} px="sm" py={6} gap="xs" wrap="nowrap" {...pane}>
      <Glyph size={18} aria-hidden />
      <Text flex={1} style={{ overflowWrap: 'anywhere' }}>
        <b>{title}</b> {detail}
      </Text>
      {actions.map(([label, run]) => (
        <Button key={label} variant="default" size="compact-xs" onClick={() => void run()}>
          {label}
        </Button>
      ))}
    </Group>
  );
}

/** Stays across the window for as long as work cannot reach the file. */
export function SaveAlert(): ReactElement | null {
  const wording = useWording();
  const { t } = wording;
  const refused = useSession(({ saveProblems }) => saveProblems.at(0));
  const trouble = useSession((session) => session.trouble);
  const readOnly = useSession((session) => session.readOnly);
  const connectionLost = useSession((session) => session.connectionLost);
  const problem = refused ?? trouble;
  const copy = t('shell.save.workInCopy');
  if (problem) {
    return (
      <Banner
        look="danger"
        title={t(refused ? 'shell.save.failed' : 'shell.save.endangered')}
        detail={messageLine(problem, wording)}
        actions={
          connectionLost
            ? []
            : [
                [t('shell.actions.retry'), retrySaving],
                [copy, workInCopy],
              ]
        }
      />
    );
  }
  if (connectionLost) return <Banner look="danger" title={t('shell.save.disconnected')} />;
  return (
    readOnly && (
      <Banner
        look="readOnly"
        title={t('shell.save.readOnlyTitle')}
        detail={wording.say(readOnly)}
        actions={[
          [t('shell.save.takeOver'), takeOver],
          [copy, workInCopy],
        ]}
      />
    )
  );
}
