import type { RiskCurve } from '../../src-engine/risk/result';
import type { Wording } from '../translation';
import { failedShareLines } from './failed-share';
import { flownLines, levelText, sharingTexts } from './verdict';

/** What each quantity's peak means, in sentences for a page or a terminal. */
export function readingLines(result: RiskCurve, wording: Wording): string[] {
  const { t } = wording;
  const { lambda, sfpof, cumulative } = result.verdict;
  const graded = (name: 'lambda' | 'sfpof' | 'cumulative', grade: string): string =>
    t('verdict.graded', {
      finding: t(`verdict.${name}`, { ...result.verdict[name] }),
      symbol: t(`symbols.${name}`),
      grade,
    });
  return [
    ...flownLines(result, wording),
    graded('lambda', levelText(lambda.level, wording)),
    graded('sfpof', t(`ratings.${sfpof.rating}`)),
    ...sharingTexts(result, wording),
    graded('cumulative', levelText(cumulative.level, wording)),
    ...failedShareLines(result, wording),
    ...(cumulative.exceeded ? [t('verdict.aboveLimit', { limit: result.criteria.cumulative })] : []),
  ];
}
