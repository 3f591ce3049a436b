import { Box, Text, Title, UnstyledButton } from '@mantine/core';
import { IconBook, IconFile, IconFilePlus, IconFolderOpen, IconPlane, type Icon } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Session } from '../../src-shared/api';
import { runCommand } from '../commands/command-table';
import { switchProject } from '../commands/project-files';
import { momentText } from '../components/moment-text';
import { api, useWording } from '../state';
import classes from './StartScreen.module.css';

interface ChoiceProps {
  icon: Icon;
  name: string;
  detail: string;
  aside?: string;
  onClick: () => void;
}

function Choice({ icon: Glyph, name, detail, aside, onClick }: ChoiceProps): ReactElement {
  return (
    <UnstyledButton className={classes.choice} onClick={onClick}>
      <Glyph size={20} stroke={1.6} />
      <Box flex={1} miw={0}>
        <Text fw={500} truncate>
          {name}
        </Text>
        <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {detail}
        </Text>
      </Box>
      {aside && (
        <Text size="xs" c="dimmed">
          {aside}
        </Text>
      )}
    </UnstyledButton>
  );
}

const BEGINNINGS = [
  ['newProject', IconFilePlus],
  ['openProject', IconFolderOpen],
  ['openExample', IconPlane],
  ['manual', IconBook],
] as const;

export function StartScreen({ recent }: Pick<Session, 'recent'>): ReactElement {
  const wording = useWording();
  const { t } = wording;
  return (
    <div className={classes.screen}>
      <div className={classes.heading}>
        <Title order={1} fz={30} lts={-0.5}>
          {t('shell.product')}
        </Title>
        <Text size="md" c="dimmed">
          {t('shell.purpose')}
        </Text>
      </div>
      <section>
        <Title order={2} mb={6}>
          {t('shell.start.begin')}
        </Title>
        {BEGINNINGS.map(([command, icon]) => (
          <Choice
            key={command}
            icon={icon}
            name={t(`menu.commands.${command}`)}
            detail={t(`shell.start.${command}`)}
            onClick={() => runCommand(command)}
          />
        ))}
      </section>
      <section aria-label={t('shell.start.recent')}>
        <Title order={2} mb={6}>
          {t('shell.start.recent')}
        </Title>
        {recent.map(({ path, aircraftType, openedAt }) => (
          <Choice
            key={path}
            icon={IconFile}
            name={aircraftType || t('titles.untitled')}
            detail={path}
            aside={momentText(openedAt, wording)}
            onClick={() => void switchProject(() => api.openRecent(path))}
          />
        ))}
        {recent.length === 0 && (
          <Text c="dimmed" py={8}>
            {t('shell.start.noRecent')}
          </Text>
        )}
      </section>
    </div>
  );
}
