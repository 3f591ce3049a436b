import type { RiskSummary } from '../../src-engine/risk/result';
import type { StoredCase } from '../../src-shared/project/model';
import { nextInspection, type RankedPoint } from '../../src-shared/results/ranking';
import { firstCrossing } from '../../src-shared/results/verdict';

/** One section. A control point's first leads, and the later ones stand beneath it. */
export interface SectionRow {
  point: RankedPoint;
  stored: StoredCase;
  leads: boolean;
}

/** Each key rises from the most pressing, and is `undefined` where there is nothing to sort by. */
const sortKeys = {
  locations: ({ locations }) => -locations,
  life: ({ serviceLife }) => serviceLife,
  lambda: ({ verdict }) => -verdict.lambda.value,
  cumulative: ({ verdict }) => -verdict.cumulative.value,
  sfpof: ({ verdict }) => -verdict.sfpof.value,
  crossing: (summary) => firstCrossing(summary)?.time,
  inspection: (summary) => nextInspection(summary)?.time,
  warnings: ({ warnings }) => -warnings,
} satisfies Record<string, (summary: RiskSummary) => number | undefined>;

export interface Sorting {
  by: keyof typeof sortKeys | 'rank' | 'name';
  reversed: boolean;
}

const byValue: Sorting['by'][] = ['locations', 'lambda', 'cumulative', 'sfpof', 'warnings'];
const nameOrder = new Intl.Collator(undefined, { numeric: true });

/** The way in which the column's values run down the table. */
export function directionOf({ by, reversed }: Sorting): 'ascending' | 'descending' {
  return byValue.includes(by) === reversed ? 'ascending' : 'descending';
}

/** Control points move with their sections. Those with nothing to sort by come last either way. */
export function sortedRows(points: RankedPoint[], { by, reversed }: Sorting): SectionRow[] {
  const sign = reversed ? -1 : 1;
  const keyOf = ({ rank, summary }: RankedPoint): number => {
    const key = by === 'rank' || by === 'name' ? rank : summary && sortKeys[by](summary);
    return typeof key === 'number' ? sign * key : Number.MAX_VALUE;
  };
  return points
    .map((point) => ({ point, key: keyOf(point) }))
    .sort((a, b) => (by === 'name' ? sign * nameOrder.compare(a.point.name, b.point.name) : a.key - b.key))
    .flatMap(({ point }) => point.sections.map((stored, place) => ({ point, stored, leads: place === 0 })));
}
