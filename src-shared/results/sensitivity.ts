import { unitSymbol, type Units } from '../../src-engine/input/units';
import type { DensityPicture, FlawPicture } from '../../src-engine/risk/result';
import type { Parameter } from '../../src-engine/risk/sensitivity/parameters';
import type { Ends, Influence, Outcome, Sensitivity, Variant } from '../../src-engine/risk/sensitivity/result';
import type { Wording } from '../translation';
import type { WordedTable } from './worded-table';

export type Named<Picture> = Variant<Picture> & { name: string; parameter: Parameter; end: keyof Ends<never> };

export const parameterName = (parameter: Parameter, { t }: Wording): string => t(`terms.${parameter}`);

/** "−10 %". */
export function changeText(factor: number, { t }: Wording): string {
  return t(factor < 1 ? 'sensitivity.down' : 'sensitivity.up', { share: Math.abs(factor - 1) });
}

function named<Picture>(
  parameter: Parameter,
  ends: Ends<Variant<Picture>>,
  name: (factor: number) => string,
): Named<Picture>[] {
  return (['low', 'high'] as const).flatMap((end) => {
    const variant = ends[end];
    return variant ? [{ ...variant, parameter, end, name: name(variant.factor) }] : [];
  });
}

export function toughnessVariants({ toughness }: Sensitivity, { t }: Wording): Named<DensityPicture>[] {
  const given = { toughnessMean: toughness.mean, toughnessSd: toughness.sd };
  return (['toughnessMean', 'toughnessSd'] as const).flatMap((parameter) =>
    named(parameter, toughness[parameter], (factor) =>
      t(`sensitivity.variants.${parameter}`, { value: factor * given[parameter] }),
    ),
  );
}

export function flawVariants({ flaw }: Sensitivity, wording: Wording): Named<FlawPicture>[] {
  return (['flawScale', 'flawShape'] as const).flatMap((parameter) =>
    named(parameter, flaw[parameter], (factor) =>
      wording.t(`sensitivity.variants.${parameter}`, { change: changeText(factor, wording) }),
    ),
  );
}

/** How the ends of the toughness were chosen. */
export function toughnessNote({ toughness: { samples }, share }: Sensitivity, units: Units, { t }: Wording): string {
  const unit = unitSymbol('toughness', units);
  return samples === null
    ? t('sensitivity.noIntervals', { share, unit })
    : t('sensitivity.intervals', { samples, unit });
}

export const byTimeSpan = ({ tornado }: Sensitivity): Influence[] =>
  [...tornado].sort((a, b) => b.timeSpan - a.timeSpan);

export const movesCrossing = ({ tornado }: Sensitivity): boolean => tornado.some(({ timeSpan }) => timeSpan > 0);

/** What the result hangs on most, in a few sentences. */
export function findings(study: Sensitivity, wording: Wording): string[] {
  const { t, format } = wording;
  const { share, base, tornado } = study;
  const [[risk], [time]] = [tornado, byTimeSpan(study)];
  const outcomes = [base, ...tornado.flatMap(({ low, high }) => [low ?? base, high ?? base])];
  const unreached = outcomes.filter(({ crossing }) => crossing === null).length;
  return [
    risk.riskRatio > 1
      ? t('sensitivity.finding', {
          parameter: parameterName(risk.parameter, wording),
          share,
          ratio: format.number(risk.riskRatio, 2),
        })
      : t('sensitivity.noFinding', { share }),
    ...(time.timeSpan > 0
      ? [t('sensitivity.timeFinding', { parameter: parameterName(time.parameter, wording), span: time.timeSpan })]
      : []),
    ...(unreached > 0 ? [t(unreached === outcomes.length ? 'sensitivity.noCrossing' : 'sensitivity.capped')] : []),
  ];
}

function crossingCell({ crossing }: Outcome, { t, format }: Wording): string {
  return crossing === null ? t('sensitivity.notReached') : format.hours(crossing);
}

export function rankingTable({ share, base, tornado }: Sensitivity, wording: Wording): WordedTable {
  const { t, format } = wording;
  const changes = [1 - share, 1 + share].map((factor) => changeText(factor, wording));
  const cells = (ends: (Outcome | null)[]): string[] => [
    ...ends.map((end) => (end ? format.risk(end.peak) : t('sensitivity.leftOut'))),
    ...ends.map((end) => (end ? crossingCell(end, wording) : t('sensitivity.leftOut'))),
  ];
  return {
    title: t('sensitivity.ranking', { share }),
    columns: [
      t('sensitivity.columns.input'),
      ...changes.map((change) => t('sensitivity.columns.peakAt', { change })),
      ...changes.map((change) => t('sensitivity.columns.crossingAt', { change })),
    ],
    rows: [
      [t('sensitivity.asGiven'), ...cells([base, base])],
      ...tornado.map(({ parameter, low, high }) => [parameterName(parameter, wording), ...cells([low, high])]),
    ],
  };
}

export function variantTable({ base }: Sensitivity, variants: Named<unknown>[], wording: Wording): WordedTable {
  const { t, format } = wording;
  return {
    title: t('sensitivity.study'),
    columns: (['variant', 'peak', 'cumulative', 'crossing'] as const).map((name) => t(`sensitivity.columns.${name}`)),
    rows: [{ ...base, name: t('sensitivity.asGiven') }, ...variants].map((each) => [
      each.name,
      format.risk(each.peak),
      format.risk(each.cumulative),
      crossingCell(each, wording),
    ]),
  };
}
