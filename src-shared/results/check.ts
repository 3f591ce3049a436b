import { JUDGED_ABOVE, type Judgement } from '../../src-engine/risk/check/schema';
import type { Rating } from '../../src-engine/risk/criteria';
import type { Wording } from '../translation';

/** Whose colour each verdict takes. */
export const agreementRatings: Record<Judgement['verdict'], Rating> = {
  agrees: 'acceptable',
  inconclusive: 'marginal',
  disagrees: 'unacceptable',
};

/** Whether the method and the simulation agree, in one sentence. */
export function checkFinding({ verdict, series }: Judgement, { t }: Wording): string {
  const points = series.filter((point) => point.verdict === verdict);
  if (points.length === 0) return t('check.findings.negligible', { floor: JUDGED_ABOVE });
  return t(`check.findings.${verdict}`, { floor: JUDGED_ABOVE, count: points.length, time: points[0].time });
}

export function checkFacts({ lives, seed, judged }: Judgement, { t, format }: Wording): [string, string][] {
  const size: [string, string] = [t('check.facts.lives'), t('check.facts.livesAndSeed', { lives, seed })];
  if (!judged) return [size];
  return [
    [t('check.facts.deviation'), format.percent(judged.largestDeviation)],
    [t('check.facts.band'), t('check.facts.plusMinus', { share: judged.widestBand })],
    [t('check.facts.effective'), t('check.facts.atLeast', { lives: Math.floor(judged.fewestEffectiveLives) })],
    size,
  ];
}

/** What the band stands for, and what the check leaves out. */
export function checkNotes({ confidence, allowance }: Judgement, { t }: Wording): string[] {
  return [t('check.basis', { confidence, allowance }), t('check.scope')];
}
