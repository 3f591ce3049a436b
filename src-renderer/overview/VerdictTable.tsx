import { Group } from '@mantine/core';
import type { ReactElement } from 'react';
import type { RiskSummary } from '../../src-engine/risk/result';
import type { Assessment } from '../../src-shared/api';
import type { StoredCase } from '../../src-shared/project/model';
import { CaseLink } from '../cases/CaseLink';
import { StateText } from '../cases/StateText';
import { DataTable, type Column } from '../components/DataTable';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { verdictColumns } from '../components/verdict-columns';
import { useWording } from '../state';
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
      const { summary, state, outdated } = assessmentOf(stored);
      const stale = unsaved || state !== 'current' || outdated !== undefined;
      return summary?.kind === 'risk' && <div data-stale={stale}>{column.cell(summary)}</div>;
    },
  });

  const remarks = ({ id }: StoredCase): ReactElement => (
    <Group gap={6} wrap="nowrap">
      <StateText caseId={id} />
      <ProvenanceFlag caseId={id} />
    </Group>
  );

  const summaryColumns: Column<RiskSummary>[] = [
    { title: t('fields.method'), cell: ({ method }) => t(`methods.${method}`) },
    { title: t('shell.columns.serviceLife'), numeric: true, cell: ({ serviceLife }) => format.exact(serviceLife) },
    ...Object.values(verdictColumns(wording)),
  ];
  const columns: Column<StoredCase>[] = [
    { title: t('fields.controlPoint'), cell: (stored) => <CaseLink stored={stored} /> },
    ...summaryColumns.map(fromSummary),
    { title: t('fields.remarks'), cell: remarks },
  ];
  return <DataTable label={t('shell.overview.verdicts')} columns={columns} rows={sections} rowHeight={32} />;
}
