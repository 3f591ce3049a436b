import { Box, Group, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { RiskSummary } from '../../src-engine/risk/result';
import { nextInspection } from '../../src-shared/results/ranking';
import type { Wording } from '../../src-shared/translation';
import {
  actionText,
  bareActionText,
  decisionOf,
  provisoText,
  reasonText,
  worstText,
} from '../../src-shared/results/verdict';
import type { Column } from '../components/DataTable';
import { StatusMarker } from '../components/StatusMarker';
import { RatingText, verdictColumns } from '../components/verdict-columns';
import classes from './overview.module.css';
import type { Sorting } from './rows';

export type SummaryColumn = Column<RiskSummary> & { by: Sorting['by'] };

function noted(value: ReactNode, note: ReactNode): ReactElement {
  return (
    <>
      <div>{value}</div>
      <div className={classes.note}>{note}</div>
    </>
  );
}

function faint(text: string): ReactElement {
  return (
    <Text span inherit c="dimmed">
      {text}
    </Text>
  );
}

/** What a list shows of a section's result. */
export function summaryColumns(wording: Wording): SummaryColumn[] {
  const { t, format } = wording;
  const { lambda, cumulative, sfpof } = verdictColumns(wording);
  const verdict = (summary: RiskSummary): ReactElement => {
    const { status, rating } = decisionOf(summary);
    const note = (status === 'acceptable' && provisoText(summary, wording)) || worstText(summary, wording);
    return (
      <Group gap={8} wrap="nowrap" title={`${actionText(summary, wording)}\n${reasonText(summary, wording)}`}>
        <StatusMarker rating={rating} fontSize={12} />
        <Box maw={180}>
          {noted(
            <Text inherit fw={600} truncate>
              {bareActionText(summary, wording)}
            </Text>,
            note,
          )}
        </Box>
      </Group>
    );
  };
  const inspection = (summary: RiskSummary): ReactElement => {
    const next = nextInspection(summary);
    if (!next) return faint(t('aircraft.noInspection'));
    return noted(t('aircraft.hours', { time: next.time }), t(`aircraft.origins.${next.origin}`));
  };
  return [
    { by: 'crossing', title: t('shell.verdict.label'), cell: verdict },
    { by: 'locations', title: t('aircraft.columns.locations'), cell: ({ locations }) => format.exact(locations) },
    {
      by: 'life',
      title: t('shell.columns.serviceLife'),
      cell: ({ serviceLife, method }) => noted(format.exact(serviceLife), t(`methods.${method}`)),
    },
    { by: 'lambda', ...lambda },
    {
      by: 'cumulative',
      title: cumulative.title,
      cell: (summary) =>
        summary.flown
          ? noted(cumulative.cell(summary), t('tables.fromFlown', { flown: summary.flown }))
          : cumulative.cell(summary),
    },
    {
      by: 'sfpof',
      title: sfpof.title,
      cell: (summary) => noted(sfpof.cell(summary), <RatingText rating={summary.verdict.sfpof.rating} />),
    },
    { by: 'inspection', title: t('aircraft.columns.nextInspection'), cell: inspection },
    { by: 'warnings', title: t('aircraft.columns.warnings'), cell: ({ warnings }) => warnings || faint('–') },
  ];
}
