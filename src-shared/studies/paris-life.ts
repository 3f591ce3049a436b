import type { LifeModel, ParisResult } from '../../src-engine/studies/paris-life/result';
import type { Wording } from '../translation';
import { NOTHING, type WordedTable } from '../results/worded-table';
import type { Study } from './study';

export const parisStudy: Study<'paris-life'> = {
  title: ({ t }) => t('paris.title'),
  purpose: ({ t }) => t('paris.purpose'),
  blank: (units) => ({ units }),
  conclusion: ({ governing, allowedRisk, safeLife, meanLife }, { t }) =>
    t(`paris.conclusion.${governing}`, { allowedRisk, safeLife, meanLife }),
};

export function comparisonTable(result: ParisResult, { t, format }: Wording): WordedTable {
  const { governing, allowedRisk, paper } = result;
  const row = (name: LifeModel, mass: number): string[] => {
    const model = t(`paris.models.${name}`);
    const { life, sd } = result[name];
    const label = name === governing ? t('paris.comparison.safe', { model }) : model;
    return [label, format.hours(life), format.number(sd, 3), format.number(mass, 6)];
  };
  return {
    title: t('paris.comparison.title'),
    columns: (['model', 'life', 'sd', 'mass'] as const).map((name) => t(`paris.comparison.${name}`, { allowedRisk })),
    rows: [row('firstPassage', 1), row('paper', paper.totalMass)],
  };
}

export function lifeFacts({ cyclesPerHour, omega, blowUpTime }: ParisResult, { t }: Wording): string {
  const blowUp = blowUpTime === null ? [] : [t('paris.blowUp', { time: blowUpTime })];
  return [t('paris.facts', { cyclesPerHour, omega }), ...blowUp].join(' · ');
}

const SIZES = ['meanSize', 'sizeSd'] as const;
const RISKS = ['risk', 'density', 'firstPassageRisk', 'firstPassageDensity'] as const;

export function lifeTable({ series, units }: ParisResult, { t, format }: Wording): WordedTable {
  const size = (value: number | null): string => (value === null ? NOTHING : format.number(value));
  return {
    title: t('paris.series.title'),
    columns: (['time', ...SIZES, ...RISKS] as const).map((name) => t(`paris.series.${name}`, { length: units.length })),
    rows: series.map((point) => [
      format.exact(point.time),
      ...SIZES.map((name) => size(point[name])),
      ...RISKS.map((name) => format.risk(point[name])),
    ]),
  };
}
