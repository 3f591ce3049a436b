import { Button, Tabs, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { ParisResult } from '../../../src-engine/studies/paris-life/result';
import { parisCaseSchema } from '../../../src-engine/studies/paris-life/schema';
import { captioned, lifePlots } from '../../../src-shared/charts/paris-life';
import { caseTitle } from '../../../src-shared/project/case-title';
import type { StoredCase } from '../../../src-shared/project/model';
import { flaggedInputs, type InputStatus } from '../../../src-shared/project/provenance';
import { comparisonTable, lifeFacts, lifeTable } from '../../../src-shared/studies/paris-life';
import { useCaseBinding } from '../../cases/case-binding';
import { WordedTableView } from '../../components/WordedTableView';
import { useWording } from '../../state';
import { useResult } from '../../state/results';
import { ChartGrid } from '../../components/ChartGrid';
import { StudyFrame } from '../StudyFrame';
import { ParisInputs } from './ParisInputs';
import { offerCurve } from './TakeCurveDialog';

function ParisResults({ result, status }: { result: ParisResult; status: InputStatus | undefined }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const charts = useMemo(
    () => lifePlots(result, wording).map((plot) => captioned(plot, wording, status)),
    [result, wording, status],
  );
  const table = useMemo(() => lifeTable(result, wording), [result, wording]);
  return (
    <>
      <WordedTableView table={comparisonTable(result, wording)} />
      <Text size="xs" c="dimmed">
        {lifeFacts(result, wording)}
      </Text>
      <Tabs defaultValue="charts" keepMounted={false}>
        <Tabs.List aria-label={t('shell.tabs.label')}>
          {(['charts', 'table'] as const).map((tab) => (
            <Tabs.Tab key={tab} value={tab} py={8}>
              {t(`paris.tabs.${tab}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value="charts" pt={8}>
          <ChartGrid charts={charts} />
        </Tabs.Panel>
        <Tabs.Panel value="table" pt={8}>
          <WordedTableView table={table} />
        </Tabs.Panel>
      </Tabs>
    </>
  );
}

export function ParisScreen({ stored }: { stored: StoredCase }): ReactElement {
  const wording = useWording();
  const editing = useCaseBinding(stored, parisCaseSchema);
  const latest = useResult(stored.id, 'paris-life');
  const current = latest.stale ? null : latest.result;
  const tools = (
    <Button
      disabled={!current}
      onClick={() => void (current && offerCurve(caseTitle(stored, wording), editing.resolved, current))}
    >
      {wording.t('paris.use.button')}
    </Button>
  );
  return (
    <StudyFrame
      kind="paris-life"
      {...{ stored, editing, tools }}
      inputs={<ParisInputs caseId={stored.id} editing={editing} />}
    >
      {(result) => <ParisResults result={result} status={flaggedInputs(editing.resolved).at(0)?.status} />}
    </StudyFrame>
  );
}
