import type { PathResult, PathRisk } from '../../src-engine/path/result';
import type { RiskCurve } from '../../src-engine/risk/result';
import { thinned } from '../../src-engine/numerics/grid';
import type { Wording } from '../translation';
import { crossingTable, seriesTable } from './risk-tables';
import { actionText } from './verdict';
import type { WordedTable } from './worded-table';

/** The path with every r = 1, as a risk of its own. */
export function boundOf(path: PathResult): RiskCurve & PathRisk {
  const { serviceLife, flown, criteria, inspections, plan, bound } = path;
  return { serviceLife, flown, criteria, inspections, plan, ...bound };
}

export const pathHeadline = (path: PathResult, wording: Wording): string =>
  wording.t('aircraft.pathHeadline', { action: actionText(path, wording) });

export const boundHeadline = (path: PathResult, wording: Wording): string =>
  wording.t('aircraft.boundHeadline', { action: actionText(boundOf(path), wording) });

/** What the path and its bound mean, and how exact they are. */
export function pathBasis({ numericalError }: PathResult, { t, format }: Wording): string {
  return t('aircraft.pathBasis', { error: format.number(100 * numericalError, 1) });
}

/** A table of the path, with the bound's columns of these titles beside its own. */
function besideBound(own: WordedTable, bound: WordedTable, titles: string[], { t }: Wording): WordedTable {
  const places = titles.map((title) => bound.columns.indexOf(title));
  return {
    ...own,
    columns: [...own.columns, ...titles.map((quantity) => t('aircraft.boundColumn', { quantity }))],
    rows: own.rows.map((row, i) => [...row, ...places.map((place) => bound.rows[i][place])]),
  };
}

/** At `most` of the output times, or at all. */
export function pathSeriesTable(path: PathResult, wording: Wording, most = path.series.length): WordedTable {
  const [own, bound] = [path, boundOf(path)].map((risk) => seriesTable(risk, thinned(risk.series, most), wording));
  const titles = (['lambda', 'sfpof', 'cumulative'] as const).map((name) => wording.t(`shell.columns.${name}`));
  return besideBound(own, bound, titles, wording);
}

export function pathCrossingTable(path: PathResult, wording: Wording): WordedTable {
  const [own, bound] = [path, boundOf(path)].map((risk) => crossingTable(risk, wording));
  return besideBound(own, bound, [wording.t('report.crossings.time')], wording);
}
