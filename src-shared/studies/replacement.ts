import type { FieldPath } from '../../src-engine/messages/message';
import type { ReplacementResult, ReplacementSummary } from '../../src-engine/studies/replacement/result';
import type { Life } from '../../src-engine/studies/replacement/schema';
import type { Wording } from '../translation';
import type { Study } from './study';

export const lifeNumbers: Record<Life['type'], FieldPath[]> = {
  lognormal: [
    ['life', 'mu'],
    ['life', 'sigma'],
  ],
  normal: [
    ['life', 'mean'],
    ['life', 'sd'],
  ],
  weibull: [
    ['life', 'shape'],
    ['life', 'scale'],
  ],
};

/** The other inputs, as the window and the report both group them. */
const numberGroups = {
  states: [['serviceLife'], ['step']],
  prices: [['newPrice'], ['depreciation'], ['tradeLoss']],
  running: [['income'], ['operatingCost'], ['costGrowth']],
  failure: [['failureLoss'], ['allowedFailureRate']],
  costs: [
    ['costs', 'planned'],
    ['costs', 'failure'],
  ],
  downtimes: [
    ['downtimes', 'planned'],
    ['downtimes', 'failure'],
  ],
} satisfies Record<string, FieldPath[]>;

export type InputGroup = 'life' | keyof typeof numberGroups;
export const inputGroups = ['life', ...Object.keys(numberGroups)] as InputGroup[];

export const numbersOf = (group: InputGroup, life: Life['type']): FieldPath[] =>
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
