import { Button, Group, NavLink, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Outcome } from '../../src-shared/api';
import type { IssuedReport, ResultCheck } from '../../src-shared/issuing/issued';
import { issuedTitle } from '../../src-shared/issuing/text';
import { Answered } from '../components/Answered';
import { momentText } from '../components/moment-text';
import { api, useWording } from '../state';
import { useAnswer } from '../state/use-answer';
import { useIssuing, verifyIssued } from './actions';
import { CorrectionMark } from './Corrections';
import { IssueButton } from './IssueButton';
import classes from './issued.module.css';
import { IssuedPane } from './IssuedPane';

const listIssued = (): Promise<Outcome<IssuedReport[]>> => api.issuedReports();

const recheck = (): ReturnType<typeof api.recheckIssued> => api.recheckIssued();

function Register({ reports }: { reports: IssuedReport[] }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const busy = useIssuing((state) => state.busy);
  const [chosenId, choose] = useState<number>();
  const rechecked = useAnswer(recheck);
  const checksOf = ({ id }: IssuedReport): ResultCheck[] | null | undefined =>
    rechecked?.ok ? rechecked.value[id] : undefined;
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
            description={
              <>
                {t('issuing.byLine', { time: momentText(report.issuedAt, wording), author: report.issuedBy })}
                <CorrectionMark checks={checksOf(report)} />
              </>
            }
            onClick={() => choose(report.id)}
          />
        ))}
        {!rechecked?.ok && (
          <Text size="xs" c="dimmed" px={16} py={6} role="status">
            {rechecked ? wording.say(rechecked.problems[0]) : t('issuing.correction.checking')}
          </Text>
        )}
      </nav>
      <IssuedPane key={chosen.id} report={chosen} checks={checksOf(chosen) ?? []} />
    </div>
  );
}

export function IssuedTab(): ReactElement {
  const issues = useIssuing((state) => state.issues);
  return <Answered outcome={useAnswer(listIssued, issues)}>{(reports) => <Register reports={reports} />}</Answered>;
}
