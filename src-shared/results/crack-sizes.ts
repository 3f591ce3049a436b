import type { CrackSizes, SizeDistribution } from '../../src-engine/risk/crack-sizes/schema';
import { withUnit } from '../charts/axes';
import type { Wording } from '../translation';
import { textOf, type Cell } from './cells';
import { tableOf, type Column, type WordedTable } from './worded-table';

const QUANTILES = ['median', 'oneInHundred', 'oneInTenThousand'] as const;

export function sizesTable(times: CrackSizes['times'], unit: string, wording: Wording): WordedTable {
  const { t, cell } = wording;
  type Moment = SizeDistribution & { time: number; side?: 'before' | 'after' };
  const moments = times.flatMap(({ time, before, after }): Moment[] =>
    after
      ? [
          { ...before, time, side: 'before' },
          { ...after, time, side: 'after' },
        ]
      : [{ ...before, time }],
  );
  const names = { before: 'crackSizes.hoursBefore', after: 'crackSizes.hoursAfter' } as const;
  return tableOf(t('crackSizes.sizes'), moments, [
    [t('crackSizes.time'), ({ time, side }) => t(side ? names[side] : 'crackSizes.hours', { time }), 'reader'],
    [t('shell.columns.time'), ({ time }) => cell.exact(time), 'sheet'],
    [t('workbook.columns.moment'), ({ side }) => (side ? t(`crackSizes.${side}`) : ''), 'sheet'],
    ...QUANTILES.map((name): Column<Moment> => [
      withUnit(t(`crackSizes.${name}`), unit, wording),
      (sizes) => cell.number(sizes[name], 3),
    ]),
  ]);
}

type Findings = CrackSizes['findings'][number];

const chanceCell = (chance: number, { cell }: Wording): Cell => (chance > 0 ? cell.risk(chance) : cell.number(0));

/** One inspection's findings, a row for each band of sizes. */
export function findingsTable({ time, found, bands }: Findings, unit: string, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const table = tableOf(t('crackSizes.findingsAt', { time }), bands, [
    [withUnit(t('charts.axes.size'), unit, wording), ({ from, to }) => t('crackSizes.band', { from, to }), 'reader'],
    [t('shell.columns.time'), () => cell.exact(time), 'sheet'],
    [t('fields.from'), ({ from }) => cell.number(from), 'sheet'],
    [t('fields.to'), ({ to }) => cell.number(to), 'sheet'],
    [t('workbook.columns.sizeUnit'), () => unit, 'sheet'],
    [t('crackSizes.chance'), ({ chance }) => chanceCell(chance, wording)],
  ]);
  return { ...table, notes: [`${t('crackSizes.anySize')}: ${textOf(chanceCell(found, wording))}`] };
}

/** As many inspections as fit across a page. */
const ACROSS = 6;

/** Every inspection's findings, side by side. They all have the same bands. */
export function findingsTables({ findings }: CrackSizes, unit: string, wording: Wording): WordedTable[] {
  const { t } = wording;
  return Array.from({ length: Math.ceil(findings.length / ACROSS) }, (_, page) => {
    const group = findings.slice(page * ACROSS, (page + 1) * ACROSS);
    const rows = [...group[0].bands.map(({ from, to }) => t('crackSizes.band', { from, to })), t('crackSizes.anySize')];
    return tableOf(t('crackSizes.findings'), rows, [
      [withUnit(t('charts.axes.size'), unit, wording), (band) => band],
      ...group.map(({ time, bands, found }): Column<string> => [
        t('crackSizes.hours', { time }),
        (_, i) => chanceCell(bands.at(i)?.chance ?? found, wording),
      ]),
    ]);
  });
}
