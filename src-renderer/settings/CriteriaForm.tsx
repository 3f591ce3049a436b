import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { validate } from '../../src-engine/input/validation';
import { criteriaSchema, newProjectCriteria } from '../../src-engine/risk/criteria';
import { levelText } from '../../src-shared/results/verdict';
import { bind } from '../components/fields/binding';
import { BoundNumber } from '../components/fields/NumberField';
import { FocusScope } from '../inputs/FocusScope';
import { useProject, useWording } from '../state';
import { changeSettings } from './change-settings';
import { LimitScopeField } from './LimitScopeField';
import classes from './SettingsScreen.module.css';

function Limits({ title, origin, children }: { title: string; origin: string; children: ReactNode }): ReactElement {
  return (
    <div role="group" aria-label={title} className={classes.group}>
      <Title order={3}>{title}</Title>
      {children}
      <Text size="xs" c="dimmed">
        {origin}
      </Text>
    </div>
  );
}

export function CriteriaForm(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const draft = useProject(({ settings }) => settings.criteria);
  const validation = validate(criteriaSchema, draft);
  const atDefaults = validation.ok && JSON.stringify(validation.value) === JSON.stringify(newProjectCriteria);
  const root = bind({
    draft,
    problems: validation.ok ? [] : validation.problems,
    mountedAt: ['criteria'],
    schema: criteriaSchema,
    save: (criteria, typedAt) => changeSettings({ criteria }, t('fields.criteria'), typedAt),
  });

  return (
    <FocusScope aria-label={t('fields.criteria')}>
      <Stack gap="xs">
        <div>
          <Group justify="space-between">
            <Title order={2}>{t('fields.criteria')}</Title>
            <Button
              variant="default"
              size="compact-xs"
              disabled={atDefaults}
              onClick={() => root.set(newProjectCriteria)}
            >
              {t('shell.settings.reset')}
            </Button>
          </Group>
          <Text size="xs" c="dimmed">
            {t('shell.settings.criteriaScope')}
          </Text>
        </div>
        <Limits title={t('quantities.lambda')} origin={t('shell.settings.origins.levels')}>
          {(['D', 'C', 'B', 'A'] as const).map((level) => (
            <BoundNumber
              key={level}
              binding={root.at('levels', level)}
              label={t('shell.settings.levelFrom', { level: levelText(level, wording) })}
            />
          ))}
        </Limits>
        <Limits title={t('fields.sfpof')} origin={t('shell.settings.origins.sfpof')}>
          <BoundNumber binding={root.at('sfpof', 'acceptable')} />
          <BoundNumber binding={root.at('sfpof', 'unacceptable')} />
          <LimitScopeField criteria={root} />
        </Limits>
        <Limits title={t('quantities.cumulative')} origin={t('shell.settings.origins.cumulative')}>
          <BoundNumber binding={root.at('cumulative')} label={t('shell.settings.cumulativeLimit')} />
        </Limits>
      </Stack>
    </FocusScope>
  );
}
