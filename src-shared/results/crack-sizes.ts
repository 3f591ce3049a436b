import type { CrackSizes, SizeDistribution } from '../../src-engine/risk/crack-sizes/schema';
import { withUnit } from '../charts/axes';
import type { Wording } from '../translation';
import type { WordedTable } from './worded-table';

const QUANTILES = ['median', 'oneInHundred', 'oneInTenThousand'] as const;

export function sizesTable(times: CrackSizes['times'], unit: string, wording: Wording): WordedTable {
  const { t, format } = wording;
  const row = (moment: string, sizes: SizeDistribution): string[] => [
    moment,
    ...QUANTILES.map((name) => format.number(sizes[name], 3)),
  ];
  return {
    title: t('crackSizes.sizes'),
    columns: [t('crackSizes.time'), ...QUANTILES.map((name) => withUnit(t(`crackSizes.${name}`), unit, wording))],
    rows: times.flatMap(({ time, before, after }) =>
      after
        ? [row(t('crackSizes.hoursBefore', { time }), before), row(t('crackSizes.hoursAfter', { time }), after)]
        : [row(t('crackSizes.hours', { time }), before)],
    ),
  };
}

/** One inspection's findings, a row for each band of sizes. */
export function findingsTable(
  { time, found, bands }: CrackSizes['findings'][number],
  unit: string,
  wording: Wording,
): WordedTable {
  const { t, format } = wording;
  const chanceText = (chance: number): string => (chance > 0 ? format.risk(chance) : format.number(0));
  return {
    title: t('crackSizes.findingsAt', { time }),
    columns: [withUnit(t('charts.axes.size'), unit, wording), t('crackSizes.chance')],
    rows: [
      ...bands.map(({ from, to, chance }) => [t('crackSizes.band', { from, to }), chanceText(chance)]),
      [t('crackSizes.anySize'), chanceText(found)],
    ],
  };
}

/** As many inspections as fit across a page. */
const ACROSS = 6;

/** Every inspection's findings, side by side. They all have the same bands. */
export function findingsTables({ findings }: CrackSizes, unit: string, wording: Wording): WordedTable[] {
  const { t } = wording;
  return Array.from({ length: Math.ceil(findings.length / ACROSS) }, (_, page) => {
    const group = findings.slice(page * ACROSS, (page + 1) * ACROSS);
    const tables = group.map((each) => findingsTable(each, unit, wording));
    return {
      title: t('crackSizes.findings'),
      columns: [tables[0].columns[0], ...group.map(({ time }) => t('crackSizes.hours', { time }))],
      rows: tables[0].rows.map(([band], i) => [band, ...tables.map(({ rows }) => rows[i][1])]),
    };
  });
}
