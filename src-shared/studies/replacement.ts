import type { FieldPath } from '../../src-engine/messages/message';
import type { ReplacementResult, ReplacementSummary } from '../../src-engine/studies/replacement/result';
import type { Life } from '../../src-engine/studies/replacement/schema';
import type { Wording } from '../translation';
import type { Study } from './study';

export interface NumberPlace {
  path: FieldPath;
  unit?: 'hour' | 'perHour';
}

export const lifeNumbers: Record<Life['type'], NumberPlace[]> = {
  lognormal: [{ path: ['life', 'mu'] }, { path: ['life', 'sigma'] }],
  normal: [
    { path: ['life', 'mean'], unit: 'hour' },
    { path: ['life', 'sd'], unit: 'hour' },
  ],
  weibull: [{ path: ['life', 'shape'] }, { path: ['life', 'scale'], unit: 'hour' }],
};

/** The other inputs, as the window and the report both group them. */
const numberGroups = {
  states: [
    { path: ['serviceLife'], unit: 'hour' },
    { path: ['step'], unit: 'hour' },
  ],
  prices: [{ path: ['newPrice'] }, { path: ['depreciation'] }, { path: ['tradeLoss'] }],
  running: [{ path: ['income'] }, { path: ['operatingCost'] }, { path: ['costGrowth'] }],
  failure: [{ path: ['failureLoss'] }, { path: ['allowedFailureRate'], unit: 'perHour' }],
  costs: [{ path: ['costs', 'planned'] }, { path: ['costs', 'failure'] }],
  downtimes: [
    { path: ['downtimes', 'planned'], unit: 'hour' },
    { path: ['downtimes', 'failure'], unit: 'hour' },
  ],
} satisfies Record<string, NumberPlace[]>;

export type InputGroup = 'life' | keyof typeof numberGroups;
export const inputGroups = ['life', ...Object.keys(numberGroups)] as InputGroup[];

export const numbersOf = (group: InputGroup, life: Life['type']): NumberPlace[] =>
  group === 'life' ? lifeNumbers[life] : numberGroups[group];

function conclusion(outcome: ReplacementSummary | ReplacementResult, { t }: Wording): string {
  if (!outcome.constrained) return t('replacement.conclusion.none', { allowed: outcome.allowedFailureRate });
  const { buyHours, sellHours, gain } = outcome.constrained;
  return gain < 0
    ? t('replacement.conclusion.loss', { buyHours, sellHours, loss: -gain })
    : t('replacement.conclusion.policy', { buyHours, sellHours, gain });
}

export const replacementStudy: Study<'replacement'> = {
  title: ({ t }) => t('replacement.title'),
  purpose: ({ t }) => t('replacement.purpose'),
  blank: () => ({ life: { type: 'lognormal' } }),
  conclusion,
};
