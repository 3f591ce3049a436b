import { Text } from '@mantine/core';
import { useMemo, useState, type ReactElement } from 'react';
import type { ControlPoint } from '../../src-shared/project/control-points';
import { rankPoints } from '../../src-shared/results/ranking';
import { DataTable, type Column } from '../components/DataTable';
import { useWording } from '../state';
import { awaitedAssessment, useSession } from '../state/session';
import { directionOf, sortedRows, type SectionRow, type Sorting } from './rows';
import { SectionName } from './SectionName';
import { summaryColumns, type SummaryColumn } from './summary-columns';

const ROW_HEIGHT = 46;
/** Half a row shows that there are more. */
const MAX_HEIGHT = 30 + 7.5 * ROW_HEIGHT;

/** Control points with their sections. Several are ranked, and can be sorted by any column. */
export function VerdictTable({ label, points }: { label: string; points: ControlPoint[] }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const assessments = useSession((session) => session.assessments);
  const unsaved = useSession((session) => session.unsaved);
  const [sorting, setSorting] = useState<Sorting>({ by: 'rank', reversed: false });
  const rows = useMemo(() => {
    const ranked = rankPoints(points, (id) => {
      const { summary } = assessments[id] ?? awaitedAssessment;
      return summary?.kind === 'risk' ? summary : null;
    });
    return sortedRows(ranked, sorting);
  }, [points, assessments, sorting]);

  const several = points.length > 1;
  const repeated = rows.some(({ point }) => (point.summary?.locations ?? 1) > 1);
  const sortBy = (by: Sorting['by']): Column<SectionRow>['sort'] =>
    several
      ? {
          direction: sorting.by === by ? directionOf(sorting) : undefined,
          choose: () => setSorting({ by, reversed: sorting.by === by && !sorting.reversed }),
        }
      : undefined;
  const fromSummary = ({ by, title, cell }: SummaryColumn): Column<SectionRow> => ({
    title,
    numeric: by !== 'crossing' || undefined,
    sort: sortBy(by),
    cell: ({ stored, leads }) => {
      const { summary, state, outdated } = assessments[stored.id] ?? awaitedAssessment;
      const stale = unsaved || state !== 'current' || outdated !== undefined;
      return summary?.kind === 'risk' && (leads || by !== 'locations') && <div data-stale={stale}>{cell(summary)}</div>;
    },
  });

  const rank: Column<SectionRow> = {
    title: t('aircraft.columns.rank'),
    width: 56,
    sort: sortBy('rank'),
    cell: ({ point, leads }) => leads && (point.rank ?? '–'),
  };
  const columns: Column<SectionRow>[] = [
    ...(several ? [rank] : []),
    { title: t('fields.controlPoint'), sort: sortBy('name'), cell: (row) => <SectionName row={row} /> },
    ...summaryColumns(wording)
      .filter(({ by }) => by !== 'locations' || repeated)
      .map(fromSummary),
  ];
  const flown = rows.some(({ stored }) => {
    const { summary } = assessments[stored.id] ?? awaitedAssessment;
    return summary?.kind === 'risk' && summary.flown;
  });
  return (
    <>
      <DataTable label={label} columns={columns} rows={rows} rowHeight={ROW_HEIGHT} maxHeight={MAX_HEIGHT} />
      {flown && (
        <Text size="xs" c="dimmed" mx={8} mt={6}>
          {t('tables.flownSummary')}
        </Text>
      )}
    </>
  );
}
