import type { SizeDistribution } from '../../../src-engine/risk/crack-sizes/schema';
import type { Outcome } from '../../../src-engine/risk/sensitivity/result';
import { flawVariants, parameterName, toughnessVariants } from '../../../src-shared/results/sensitivity';
import type { Wording } from '../../../src-shared/translation';
import { caseSheet, type Computed, type Sheet } from './sheet';

type Point = Computed<'risk'>;

interface Variation {
  study?: string;
  input: string;
  factor: number;
  /** `null` where the varied case could not be computed. */
  outcome: Outcome | null;
}

function variationsOf({ result: { sensitivity } }: Point, wording: Wording): Variation[] {
  if (!sensitivity) return [];
  const { t } = wording;
  const { base, share, tornado } = sensitivity;
  const ranking = t('sensitivity.views.ranking');
  return [
    { input: t('sensitivity.asGiven'), factor: 1, outcome: base },
    ...tornado.flatMap(({ parameter, low, high }) => [
      { study: ranking, input: parameterName(parameter, wording), factor: 1 - share, outcome: low },
      { study: ranking, input: parameterName(parameter, wording), factor: 1 + share, outcome: high },
    ]),
    ...[...toughnessVariants(sensitivity, wording), ...flawVariants(sensitivity, wording)].map((outcome) => ({
      study: t('sensitivity.study'),
      input: parameterName(outcome.parameter, wording),
      factor: outcome.factor,
      outcome,
    })),
  ];
}

export function sensitivitySheet(points: Point[], wording: Wording): Sheet {
  const { t } = wording;
  return caseSheet('sensitivity', points, (entry) => variationsOf(entry, wording), wording, [
    [t('sensitivity.views.label'), ({ study }) => study],
    [t('sensitivity.columns.input'), ({ input }) => input],
    [t('workbook.columns.factor'), ({ factor }) => factor],
    [t('sensitivity.columns.peak'), ({ outcome }) => outcome?.peak ?? t('report.incomplete.label'), 'risk'],
    [t('sensitivity.columns.cumulative'), ({ outcome }) => outcome?.cumulative, 'risk'],
    [
      t('sensitivity.columns.crossing'),
      ({ outcome }) => outcome && (outcome.crossing ?? t('verdict.notReached')),
      'hours',
    ],
  ]);
}

export function checkSheet(points: Point[], wording: Wording): Sheet {
  const { t } = wording;
  return caseSheet('check', points, ({ result }) => result.check?.series ?? [], wording, [
    [t('shell.columns.time'), ({ time }) => time, 'hours'],
    [t('workbook.columns.conditional'), ({ conditional }) => conditional, 'risk'],
    [t('workbook.columns.simulated'), ({ simulated }) => simulated, 'risk'],
    [t('check.columns.low'), ({ low }) => low, 'risk'],
    [t('check.columns.high'), ({ high }) => high, 'risk'],
    [t('check.columns.effective'), ({ effectiveLives }) => effectiveLives],
    [t('check.columns.verdict'), ({ verdict }) => (verdict ? t(`check.verdicts.${verdict}`) : t('workbook.notJudged'))],
    [t('fields.lives'), ({ of }) => of.result.check?.lives],
    [t('fields.seed'), ({ of }) => of.result.check?.seed],
  ]);
}

export function crackSizeSheets(points: Point[], wording: Wording): Sheet[] {
  const { t } = wording;
  const momentsOf = ({ result }: Point): (SizeDistribution & { time: number; moment?: string })[] =>
    (result.crackSizes?.times ?? []).flatMap(({ time, before, after }) =>
      after
        ? [
            { ...before, time, moment: t('crackSizes.before') },
            { ...after, time, moment: t('crackSizes.after') },
          ]
        : [{ ...before, time }],
    );
  const bandsOf = ({ result }: Point): Record<'time' | 'from' | 'to' | 'chance', number>[] =>
    (result.crackSizes?.findings ?? []).flatMap(({ time, bands }) => bands.map((band) => ({ ...band, time })));
  return [
    caseSheet('crackSizes', points, momentsOf, wording, [
      [t('shell.columns.time'), ({ time }) => time, 'hours'],
      [t('workbook.columns.moment'), ({ moment }) => moment],
      [t('crackSizes.median'), ({ median }) => median],
      [t('crackSizes.oneInHundred'), ({ oneInHundred }) => oneInHundred],
      [t('crackSizes.oneInTenThousand'), ({ oneInTenThousand }) => oneInTenThousand],
      [t('workbook.columns.sizeUnit'), ({ of }) => of.result.units.length],
    ]),
    caseSheet('findings', points, bandsOf, wording, [
      [t('shell.columns.time'), ({ time }) => time, 'hours'],
      [t('fields.from'), ({ from }) => from],
      [t('fields.to'), ({ to }) => to],
      [t('workbook.columns.sizeUnit'), ({ of }) => of.result.units.length],
      [t('crackSizes.chance'), ({ chance }) => chance, 'risk'],
    ]),
  ];
}
