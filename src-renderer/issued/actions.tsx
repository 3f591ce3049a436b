import { Anchor, Stack, Text } from '@mantine/core';
import { create } from 'zustand';
import { coverOf } from '../../src-shared/issuing/issued';
import { issuedTitle } from '../../src-shared/issuing/text';
import { notice } from '../../src-shared/translation';
import { savedFirst } from '../commands/project-files';
import { ask } from '../dialogs/ask';
import { confirmLoss } from '../dialogs/ConfirmDialog';
import { DialogButtons } from '../dialogs/DialogButtons';
import { announce, answerOf, api, currentProject, edit, mayEdit, navigate } from '../state';
import { currentWording } from '../state/wording';
import { VerificationList } from './VerificationList';

/** `issues` counts those made in this window, so that what lists them knows when to ask again. */
export const useIssuing = create(() => ({ issues: 0, busy: false }));

async function exclusively<T>(work: () => Promise<T>): Promise<T | null> {
  if (useIssuing.getState().busy) return null;
  useIssuing.setState({ busy: true });
  return work().finally(() => useIssuing.setState({ busy: false }));
}

function confirmIssue(): Promise<true | null> {
  const wording = currentWording();
  const { t } = wording;
  const cover = coverOf(currentProject().settings);
  return ask<true>(t('issuing.confirm.title'), (answer) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(true);
      }}
    >
      <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
        <Text fw={600}>{cover.number ? issuedTitle({ id: 0, ...cover }, wording) : t('issuing.confirm.noNumber')}</Text>
        {!cover.number && (
          <Anchor
            component="button"
            type="button"
            ta="left"
            onClick={() => {
              answer(null);
              navigate({ screen: 'reports' });
            }}
          >
            {t('issuing.confirm.toCover')}
          </Anchor>
        )}
        <Text>{t('issuing.confirm.consequence')}</Text>
      </Stack>
      <DialogButtons action={t('issuing.confirm.action')} onCancel={() => answer(null)} />
    </form>
  ));
}

export async function issueReport(): Promise<void> {
  const report = await exclusively(async () =>
    mayEdit() && (await savedFirst()) && (await confirmIssue()) ? answerOf(api.issueReport()) : null,
  );
  if (!report) return;
  useIssuing.setState(({ issues }) => ({ issues: issues + 1 }));
  navigate({ screen: 'reports', tab: 'issued' });
  const title = issuedTitle(report, currentWording());
  announce(notice('info', 'issue-made', { title, fingerprint: report.fingerprint }));
}

export async function verifyIssued(): Promise<void> {
  const verifications = await exclusively(() => answerOf(api.verifyIssued()));
  if (!verifications) return;
  await ask(
    currentWording().t('issuing.verification'),
    (answer) => <VerificationList verifications={verifications} onClose={() => answer(null)} />,
    'auto',
  );
}

export async function restorePoint(reportId: number, caseId: string): Promise<void> {
  const restoration = (await savedFirst()) && (await answerOf(api.restoration(reportId, caseId)));
  if (!restoration || !edit(restoration)) return;
  announce(notice('info', 'restore-made', { name: restoration.label.subject }));
}

export async function restoreLogs(reportId: number): Promise<void> {
  const { t } = currentWording();
  const [title, consequence, action] = (['title', 'consequence', 'action'] as const).map((part) =>
    t(`logRecord.restoring.${part}`),
  );
  if (!(await confirmLoss(title, consequence, action))) return;
  const restoration = (await savedFirst()) && (await answerOf(api.logsRestoration(reportId)));
  if (restoration && edit(restoration)) announce(notice('info', 'logs-restored'));
}
