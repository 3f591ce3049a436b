import { Anchor, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { navigate, useWording } from '../state';
import classes from './datasets.module.css';

/** The sections and fits that link to a dataset. `hint` says how to use one that has none. */
export function UsedBy({ users, hint }: { users: StoredCase[]; hint: string }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  return (
    <>
      <Title order={2} size="sm" mt="sm">
        {t('inputs.datasets.usedBy')}
      </Title>
      <Text size="xs" c="dimmed">
        {users.length > 0 ? t('inputs.datasets.reach', { count: users.length }) : hint}
      </Text>
      {users.map((user) => (
        <Anchor
          key={user.id}
          component="button"
          size="sm"
          className={classes.user}
          onClick={() => navigate({ screen: 'case', id: user.id })}
        >
          {caseTitle(user, wording)}
        </Anchor>
      ))}
    </>
  );
}
