import { Group, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Level, Rating } from '../../src-engine/risk/criteria';
import type { Judgement } from '../../src-engine/risk/result';
import type { Wording } from '../../src-shared/translation';
import { crossingText, firstCrossing, levelText } from '../../src-shared/results/verdict';
import { useWording } from '../state';
import type { Column } from './DataTable';
import { RiskMarker } from './RiskMarker';

export function RatingText({ rating }: { rating: Rating }): ReactElement {
  const { t } = useWording();
  return (
    <Text span inherit fw={500} c={`var(--risk-${rating})`}>
      {t(`ratings.${rating}`)}
    </Text>
  );
}

/** A risk beside the marker of its level. */
export function Levelled({ level, value }: { level: Level; value: number }): ReactElement {
  const wording = useWording();
  return (
    <Group gap={6} justify="flex-end" wrap="nowrap">
      {wording.format.risk(value)}
      <Group role="img" aria-label={levelText(level, wording)} title={levelText(level, wording)}>
        <RiskMarker level={level} />
      </Group>
    </Group>
  );
}

/** A verdict as a table's columns, each naming the quantity it is read from. */
export function verdictColumns(
  wording: Wording,
): Record<'lambda' | 'cumulative' | 'sfpof' | 'rating' | 'crossing', Column<Judgement>> {
  const { t, format } = wording;
  const crossing = (summary: Judgement): ReactNode => {
    const first = firstCrossing(summary);
    return first ? crossingText(first, wording) : t('shell.verdict.none');
  };
  return {
    lambda: {
      title: t('shell.columns.peakLambda'),
      numeric: true,
      cell: ({ verdict }) => <Levelled {...verdict.lambda} />,
    },
    cumulative: {
      title: t('shell.columns.finalCumulative'),
      numeric: true,
      cell: ({ verdict }) => <Levelled {...verdict.cumulative} />,
    },
    sfpof: {
      title: t('shell.columns.peakSfpof'),
      numeric: true,
      cell: ({ verdict }) => format.risk(verdict.sfpof.value),
    },
    rating: { title: t('shell.columns.rating'), cell: ({ verdict }) => <RatingText rating={verdict.sfpof.rating} /> },
    crossing: { title: t('shell.columns.firstLimit'), cell: crossing },
  };
}
