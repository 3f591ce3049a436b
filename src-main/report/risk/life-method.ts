import type { Draft } from '../../../src-engine/input/draft';
import { listOf } from '../../../src-shared/project/drafts';
import type { Wording } from '../../../src-shared/translation';
import { equation, heading, leadIn, paragraphs, type Block } from '../blocks';

const AGE = 'tau(t) = tau(t_0) + X integral_(t_0)^t s(u) dif u';
const OUTCOMES = 'd(a) = p thin "POD"(a), quad m^+ (a) = [1 - d(a)] thin m(a), quad R = integral d(a) thin m(a) dif a';
const MEASURED = 'R = integral d(a) thin 1 / sigma_s phi(ln(a_s \\/ a) / sigma_s) thin m(a) dif a';
const SINCE = 'F(t) = 1 - (1 - L(t) / M(t_f)) exp(-integral_(t_f)^t lambda_2 (u) dif u)';

/** How usage, changes of the structure and known outcomes are computed, for those that some case has. */
export function lifeMethodBlocks(inputs: Draft[], { t }: Wording): Block[] {
  const has = (...lists: string[]): boolean =>
    inputs.some((input) => lists.some((list) => listOf(input[list]).length > 0));
  const recorded = inputs.some(
    ({ flown, inspections }) => Boolean(flown) || listOf(inspections).some(({ findings }) => findings),
  );
  const blocks = [
    ...(has('usage') ? [leadIn(t('report.life.method.usage')), equation(AGE)] : []),
    ...(has('configurations', 'repairs', 'modifications') ? paragraphs(t('report.life.method.structure')) : []),
    ...(recorded
      ? [
          leadIn(t('report.life.method.outcomes')),
          equation(OUTCOMES),
          leadIn(t('report.life.method.measured')),
          equation(MEASURED),
          leadIn(t('report.life.method.flown')),
          equation(SINCE),
          ...paragraphs(t('report.life.method.past')),
        ]
      : []),
  ];
  if (blocks.length === 0) return [];
  return [heading(3, t('report.life.title')), ...paragraphs(t('report.life.method.order')), ...blocks];
}
