import { Button, Group, SegmentedControl, Text } from '@mantine/core';
import { useCallback, useState, type ReactElement } from 'react';
import type { Outcome } from '../../src-shared/api';
import type { IssuedReport, ResultCheck } from '../../src-shared/issuing/issued';
import { writeFile } from '../commands/project-files';
import { Answered } from '../components/Answered';
import { ChangesSince } from '../history/ChangesSince';
import { PdfPreview } from '../report/PdfPreview';
import { bytesOf } from '../report/preview';
import { api, useWording } from '../state';
import { useAnswer } from '../state/use-answer';
import { CorrectionNotice } from './Corrections';
import classes from './issued.module.css';

const views = ['pdf', 'changes'] as const;

async function frozenPdf(id: number): Promise<Outcome<Uint8Array>> {
  const outcome = await api.issuedPdf(id);
  return outcome.ok ? { ok: true, value: bytesOf(outcome.value) } : outcome;
}

interface Props {
  report: IssuedReport;
  /** Of its results against the present engine, if another issued it. */
  checks: ResultCheck[];
}

/** One issued report: its frozen PDF, or what has changed since. */
export function IssuedPane({ report: { id, fingerprint, engineVersion }, checks }: Props): ReactElement {
  const { t } = useWording();
  const [view, setView] = useState<string>('pdf');
  const [printing, setPrinting] = useState(false);
  const pdf = useAnswer(useCallback(() => frozenPdf(id), [id]));
  const printed = useCallback(() => setPrinting(false), []);
  const print = (): void => {
    setView('pdf');
    setPrinting(true);
  };
  return (
    <div className={classes.pane}>
      <div className={classes.heading}>
        <Group gap={6}>
          <SegmentedControl
            size="xs"
            value={view}
            onChange={setView}
            data={views.map((value) => ({ value, label: t(`issuing.views.${value}`) }))}
          />
          <Button size="xs" variant="default" ml="auto" disabled={!pdf?.ok} onClick={print}>
            {t('issuing.print')}
          </Button>
          <Button
            size="xs"
            variant="default"
            disabled={!pdf?.ok}
            onClick={() => void writeFile(() => api.saveIssued(id))}
          >
            {t('issuing.save')}
          </Button>
        </Group>
        <Group mt={6} justify="space-between" gap={4}>
          <Text className={classes.fingerprint}>{t('issuing.fingerprintLine', { fingerprint })}</Text>
          <Text className={classes.fingerprint}>{t('issuing.engineLine', { version: engineVersion })}</Text>
        </Group>
        <CorrectionNotice checks={checks} />
      </div>
      {view === 'pdf' ? (
        <Answered outcome={pdf}>
          {(bytes) => <PdfPreview bytes={bytes} print={printing ? printed : undefined} />}
        </Answered>
      ) : (
        <ChangesSince reportId={id} />
      )}
    </div>
  );
}
