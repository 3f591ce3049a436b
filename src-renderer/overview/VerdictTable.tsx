import { Anchor, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { RiskSummary } from '../../src-engine/risk/result';
import type { Assessment } from '../../src-shared/api';
import type { StoredCase } from '../../src-shared/project/model';
import { caseTitle } from '../../src-shared/verdict';
import { DataTable, type Column } from '../components/DataTable';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { verdictColumns } from '../components/verdict-columns';
import { navigate, useWording } from '../state';
import { awaitedAssessment, useSession } from '../state/session';

export function VerdictTable({ sections }: { sections: StoredCase[] }): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const assessments = useSession((session) => session.assessments);
  const unsaved = useSession((session) => session.unsaved);
  const assessmentOf = ({ id }: StoredCase): Assessment => assessments[id] ?? awaitedAssessment;

  const fromSummary = (column: Column<RiskSummary>): Column<StoredCase> => ({
    ...column,
    cell: (stored) => {
      const { summary, state } = assessmentOf(stored);
      return summary && <div data-stale={unsaved || state !== 'current'}>{column.cell(summary)}</div>;
    },
  });

  const title = (stored: StoredCase): ReactElement => (
    <Anchor
      component="button"
      display="block"
      fw={500}
      maw="20vw"
      truncate
      title={caseTitle(stored, wording)}
      onClick={() => navigate({ screen: 'case', id: stored.id })}
    >
      {caseTitle(stored, wording)}
    </Anchor>
  );

  const remarks = (stored: StoredCase): ReactElement => {
    const { state } = assessmentOf(stored);
    return (
      <Group gap={6} wrap="nowrap">
        {state !== 'current' && (
          <Text span inherit fw={500} c={state === 'computing' ? 'dimmed' : 'var(--caution)'}>
            {t(`shell.states.${state}`)}
          </Text>
        )}
        <ProvenanceFlag caseId={stored.id} />
      </Group>
    );
  };

  const summaryColumns: Column<RiskSummary>[] = [
    { title: t('fields.method'), cell: ({ method }) => t(`methods.${method}`) },
    { title: t('shell.columns.serviceLife'), numeric: true, cell: ({ serviceLife }) => format.exact(serviceLife) },
    ...Object.values(verdictColumns(wording)),
  ];
  const columns = [
    { title: t('fields.controlPoint'), cell: title },
    ...summaryColumns.map(fromSummary),
    { title: t('fields.remarks'), cell: remarks },
  ];
  return <DataTable label={t('shell.overview.verdicts')} columns={columns} rows={sections} rowHeight={32} />;
}
