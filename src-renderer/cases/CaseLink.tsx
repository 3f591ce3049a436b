import { Anchor } from '@mantine/core';
import type { ReactElement } from 'react';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { navigate, useWording } from '../state';

/** A case's title, which leads to its screen. */
export function CaseLink({ stored }: { stored: StoredCase }): ReactElement {
  const title = caseTitle(stored, useWording());
  return (
    <Anchor
      component="button"
      inherit
      display="block"
      fw={500}
      maw="20vw"
      truncate
      title={title}
      onClick={() => navigate({ screen: 'case', id: stored.id })}
    >
      {title}
    </Anchor>
  );
}
