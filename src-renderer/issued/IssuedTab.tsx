import { Button, Group, NavLink, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Outcome } from '../../src-shared/api';
import type { IssuedReport } from '../../src-shared/issuing/issued';
import { issuedTitle } from '../../src-shared/issuing/text';
import { Answered } from '../components/Answered';
import { momentText } from '../components/moment-text';
import { api, useWording } from '../state';
import { useAnswer } from '../state/use-answer';
import { useIssuing, verifyIssued } from './actions';
import { IssueButton } from './IssueButton';
import classes from './issued.module.css';
import { IssuedPane } from './IssuedPane';

const listIssued = (): Promise<Outcome<IssuedReport[]>> => api.issuedReports();

function Register({ reports }: { reports: IssuedReport[] }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const busy = useIssuing((state) => state.busy);
  const [chosenId, choose] = useState<number>();
  const chosen = reports.find(({ id }) => id === chosenId) ?? reports.at(-1);
  if (!chosen) {
    return (
      <Stack align="center" justify="center" h="100%" gap="xs" p="md" ta="center">
        <Text fw={600}>{t('issuing.noneIssued')}</Text>
        <Text size="sm" c="dimmed" maw={420}>
          {t('issuing.explanation')}
        </Text>
        <IssueButton />
      </Stack>
    );
  }
  return (
    <div className={classes.register}>
      <nav className={classes.list} aria-label={t('issuing.list')}>
        <Group gap={6} px={16} py={10}>
          <IssueButton />
          <Button size="xs" variant="default" disabled={busy} onClick={() => void verifyIssued()}>
            {t('issuing.verify')}
          </Button>
        </Group>
        {[...reports].reverse().map((report) => (
          <NavLink
            key={report.id}
            component="button"
            px={16}
            active={report === chosen}
            aria-current={report === chosen}
            label={issuedTitle(report, wording)}
            description={t('issuing.byLine', { time: momentText(report.issuedAt, wording), author: report.issuedBy })}
            onClick={() => choose(report.id)}
          />
        ))}
      </nav>
      <IssuedPane key={chosen.id} report={chosen} />
    </div>
  );
}

export function IssuedTab(): ReactElement {
  const issues = useIssuing((state) => state.issues);
  return <Answered outcome={useAnswer(listIssued, issues)}>{(reports) => <Register reports={reports} />}</Answered>;
}
