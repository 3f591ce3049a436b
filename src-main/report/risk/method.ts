import type { RiskResult } from '../../../src-engine/risk/result';
import { methods, type Method } from '../../../src-engine/risk/schema';
import type { Wording } from '../../../src-shared/translation';
import { heading, paragraphs, type Block } from '../blocks';

const PEAK_STRESS = 'H(sigma) = exp(-exp(-(sigma - B) / A))';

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

const equation = (math: string): Block => ({ type: 'equation', math });

/** The model, and each method that a case of the report rests on. */
export function methodBlocks(results: RiskResult[], { t }: Wording): Block[] {
  const used = new Set(results.map(({ method }) => method));
  // The scheme solves Lincoln's equations.
  if (used.has('astrass')) used.add('lincoln');
  return [
    { type: 'paragraph', text: t('report.method.model'), look: 'lead-in' },
    equation(PEAK_STRESS),
    ...paragraphs(t('report.method.rules')),
    ...methods
      .filter((method) => used.has(method))
      .flatMap((method): Block[] => [
        heading(2, t(`methods.${method}`)),
        { type: 'paragraph', text: t(`report.method.${method}`), look: 'lead-in' },
        ...EQUATIONS[method].map(equation),
      ]),
  ];
}
