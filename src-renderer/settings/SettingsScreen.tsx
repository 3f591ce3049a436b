import { Stack, Text, Textarea, TextInput, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { prose } from '../../src-engine/input/fields';
import { settingsSchema } from '../../src-shared/project/model';
import { ScreenFrame } from '../components/ScreenFrame';
import { useProject, useWording } from '../state';
import { useSession } from '../state/session';
import { changeSettings } from './change-settings';
import { CriteriaForm } from './CriteriaForm';
import classes from './SettingsScreen.module.css';

export function SettingsScreen(): ReactElement {
  const { t } = useWording();
  const { aircraftType, description } = useProject(({ settings }) => settings);
  const path = useSession((session) => session.path);
  return (
    <ScreenFrame title={t('shell.screens.settings')}>
      <div className={classes.columns}>
        <Stack gap="xs">
          <Title order={2}>{t('shell.settings.project')}</Title>
          <TextInput
            label={t('shell.settings.aircraftType')}
            value={aircraftType}
            maxLength={settingsSchema.shape.aircraftType.maxLength ?? undefined}
            onChange={({ currentTarget: { value } }) =>
              changeSettings({ aircraftType: value }, t('shell.settings.aircraftType'), 'aircraftType')
            }
          />
          <Textarea
            label={t('fields.description')}
            value={description}
            maxLength={prose.maxLength ?? undefined}
            autosize
            minRows={6}
            onChange={({ currentTarget: { value } }) =>
              changeSettings({ description: value }, t('fields.description'), 'description')
            }
          />
          <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
            {t('shell.settings.file', { path })}
          </Text>
        </Stack>
        <CriteriaForm />
      </div>
    </ScreenFrame>
  );
}
