import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { useWording } from '../state';
import { issueReport, useIssuing } from './actions';

export function IssueButton({ variant }: { variant?: 'default' }): ReactElement {
  const { t } = useWording();
  const busy = useIssuing((issuing) => issuing.busy);
  return (
    <Button size="xs" variant={variant} disabled={busy} onClick={() => void issueReport()}>
      {t('issuing.issue')}
    </Button>
  );
}
