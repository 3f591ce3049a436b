import { unitSymbol, type Units } from '../../src-engine/input/units';
import type { DensityPicture, FlawPicture } from '../../src-engine/risk/result';
import type { Parameter } from '../../src-engine/risk/sensitivity/parameters';
import type { Ends, Influence, Outcome, Sensitivity, Variant } from '../../src-engine/risk/sensitivity/result';
import type { Wording } from '../translation';
import type { Cell } from './cells';
import { tableOf, type WordedTable } from './worded-table';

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

export function allVariants(study: Sensitivity, wording: Wording): Named<unknown>[] {
  return [...toughnessVariants(study, wording), ...flawVariants(study, wording)];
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

function crossingCell({ crossing }: Outcome, { t, cell }: Wording): Cell {
  return crossing === null ? t('sensitivity.notReached') : cell.hours(crossing);
}

export function rankingTable({ share, base, tornado }: Sensitivity, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const changes = [1 - share, 1 + share].map((factor) => changeText(factor, wording));
  const cells = (ends: (Outcome | null)[]): Cell[] => [
    ...ends.map((end) => (end ? cell.risk(end.peak) : t('sensitivity.leftOut'))),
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

interface Variation {
  name: string;
  study?: string;
  parameter?: Parameter;
  factor: number;
  /** `null` where the varied case could not be computed. */
  outcome: Outcome | null;
}

/** The case as given and its variants, after the variations of the ranking if those are `ranked`. */
export function variantTable(
  { base, share }: Sensitivity,
  variants: Named<unknown>[],
  wording: Wording,
  ranked: Influence[] = [],
): WordedTable {
  const { t, cell } = wording;
  const rows: Variation[] = [
    { name: t('sensitivity.asGiven'), factor: 1, outcome: base },
    ...ranked.flatMap(({ parameter, low, high }) =>
      [low, high].map((outcome, end) => {
        const factor = end === 0 ? 1 - share : 1 + share;
        const name = `${parameterName(parameter, wording)} ${changeText(factor, wording)}`;
        return { name, study: t('sensitivity.views.ranking'), parameter, factor, outcome };
      }),
    ),
    ...variants.map((outcome) => ({ ...outcome, study: t('sensitivity.study'), outcome })),
  ];
  return tableOf(t('sensitivity.study'), rows, [
    [t('sensitivity.columns.variant'), ({ name }) => name, 'reader'],
    [t('sensitivity.views.label'), ({ study }) => study, 'sheet'],
    [
      t('sensitivity.columns.input'),
      ({ parameter, name }) => (parameter ? parameterName(parameter, wording) : name),
      'sheet',
    ],
    [t('workbook.columns.factor'), ({ factor }) => cell.number(factor), 'sheet'],
    [
      t('sensitivity.columns.peak'),
      ({ outcome }) => (outcome ? cell.risk(outcome.peak) : t('report.incomplete.label')),
    ],
    [t('sensitivity.columns.cumulative'), ({ outcome }) => cell.risk(outcome?.cumulative)],
    [t('sensitivity.columns.crossing'), ({ outcome }) => (outcome ? crossingCell(outcome, wording) : undefined)],
  ]);
}
