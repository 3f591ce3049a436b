import type { Draft } from '../../../src-engine/input/draft';
import { methods, type Method } from '../../../src-engine/risk/schema';
import type { SupplementedResult } from '../../../src-engine/risk/supplements';
import type { Wording } from '../../../src-shared/translation';
import { equation, heading, leadIn, paragraphs, type Block } from '../blocks';
import { lifeMethodBlocks } from './life-method';

const PEAK_STRESS = 'H(sigma) = exp(-exp(-(sigma - B) / A))';
const RATES = 'lambda(t) = lambda_1 (t) + lambda_2 (t), quad "SFPOF"(t) = min(lambda(t) thin overline(t), 1)';
const TOTAL = 'lambda(t) = sum_i n_i lambda_i (t), quad 1 - F(t) = product_i [1 - F_i (t)]^(n_i)';

const LINCOLN = [
  "lambda_1 (t) = (F'_1 (t)) / (1 - F_1 (t))",
  'lambda_2 (t) = 1 / overline(t) integral_0^(a_"cr") integral_0^oo [1 - H(k / g(a))] f_K (k) f_A (a, t) dif k dif a',
  'F(t) = 1 - (1 - F_1 (t)) exp(-integral_0^t lambda_2 (s) dif s)',
];

const EQUATIONS: Record<Method, string[]> = {
  lincoln: LINCOLN,
  conditional: ['h(tau, k) = -1 / overline(t) ln H(k / g(a(tau)))'],
  astrass: [],
};

const SYMBOLS = [
  ['time', 't, tau'],
  ['flight', 'overline(t)'],
  ['size', 'a, a_"cr"'],
  ['geometry', 'g(a)'],
  ['toughness', 'k'],
  ['stress', 'H(sigma), A, B'],
  ['densities', 'f_A, f_K'],
  ['rates', 'lambda, lambda_1, lambda_2'],
  ['cumulative', 'F, F_1'],
  ['sfpof', '"SFPOF"'],
  ['pod', '"POD"'],
] as const;

const LIMITS = ['crack', 'growth', 'loads', 'fracture', 'tails'] as const;

/** The model, each method and further analysis that a case of the report rests on, and how far they hold. */
export function methodBlocks(results: SupplementedResult[], wording: Wording, inputs: Draft[]): Block[] {
  const { t } = wording;
  const used = new Set(results.map(({ method }) => method));
  // The scheme solves Lincoln's equations.
  if (used.has('astrass')) used.add('lincoln');
  const further = (['plan', 'sensitivity', 'check'] as const).filter((name) => results.some((result) => result[name]));
  return [
    heading(2, t('document.method.title')),
    ...paragraphs(t('document.method.origin')),
    leadIn(t('report.method.model')),
    equation(PEAK_STRESS),
    leadIn(t('document.method.sum')),
    equation(RATES),
    ...paragraphs(t('report.method.rules')),
    heading(3, t('document.method.symbolsTitle')),
    { type: 'symbols', rows: SYMBOLS.map(([name, math]) => [math, t(`document.method.symbols.${name}`)]) },
    ...methods
      .filter((method) => used.has(method))
      .flatMap((method) => [
        heading(3, t(`methods.${method}`)),
        leadIn(t(`report.method.${method}`)),
        ...EQUATIONS[method].map(equation),
      ]),
    ...lifeMethodBlocks(inputs, wording),
    heading(3, t('document.method.totalTitle')),
    leadIn(t('document.method.total')),
    equation(TOTAL),
    heading(3, t('document.method.supplementsTitle')),
    ...further.flatMap((name) => paragraphs(t(`document.method.${name}`))),
    heading(2, t('document.method.limitsTitle')),
    { type: 'list', items: LIMITS.map((name) => ['–', t(`document.method.limits.${name}`)]) },
  ];
}
