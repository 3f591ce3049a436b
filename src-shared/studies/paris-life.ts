import type { LifeModel, ParisResult } from '../../src-engine/studies/paris-life/result';
import type { Wording } from '../translation';
import { tableOf, type WordedTable } from '../results/worded-table';
import type { Study } from './study';

export const parisStudy: Study<'paris-life'> = {
  title: ({ t }) => t('paris.title'),
  purpose: ({ t }) => t('paris.purpose'),
  blank: (units) => ({ units }),
  conclusion: ({ governing, allowedRisk, safeLife, meanLife }, { t }) =>
    t(`paris.conclusion.${governing}`, { allowedRisk, safeLife, meanLife }),
};

export function comparisonTable(result: ParisResult, { t, cell }: Wording): WordedTable {
  const { governing, allowedRisk, paper } = result;
  const named = (name: LifeModel): string => t(`paris.models.${name}`);
  const marked = (name: LifeModel): string =>
    name === governing ? t('paris.comparison.safe', { model: named(name) }) : named(name);
  return tableOf<LifeModel>(
    t('paris.comparison.title'),
    ['firstPassage', 'paper'],
    [
      [t('paris.comparison.model'), marked, 'reader'],
      [t('paris.comparison.model'), named, 'sheet'],
      [t('paris.comparison.life', { allowedRisk }), (name) => cell.hours(result[name].life)],
      [t('paris.comparison.sd'), (name) => cell.number(result[name].sd, 3)],
      [t('paris.comparison.mass'), (name) => cell.number(name === 'paper' ? paper.totalMass : 1, 6)],
    ],
  );
}

export function lifeFacts({ cyclesPerHour, omega, blowUpTime }: ParisResult, { t }: Wording): string {
  const blowUp = blowUpTime === null ? [] : [t('paris.blowUp', { time: blowUpTime })];
  return [t('paris.facts', { cyclesPerHour, omega }), ...blowUp].join(' · ');
}

const SIZES = ['meanSize', 'sizeSd'] as const;
const RISKS = ['risk', 'density', 'firstPassageRisk', 'firstPassageDensity'] as const;

export function lifeTable({ series, units }: ParisResult, { t, cell }: Wording): WordedTable {
  return {
    title: t('paris.series.title'),
    columns: (['time', ...SIZES, ...RISKS] as const).map((name) => t(`paris.series.${name}`, { length: units.length })),
    rows: series.map((point) => [
      cell.exact(point.time),
      ...SIZES.map((name) => cell.number(point[name])),
      ...RISKS.map((name) => cell.risk(point[name])),
    ]),
  };
}
