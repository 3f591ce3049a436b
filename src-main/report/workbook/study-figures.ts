import type { FleetProgrammeResult, Programme } from '../../../src-engine/studies/fleet-programme/result';
import type { ParisResult } from '../../../src-engine/studies/paris-life/result';
import type { ReplacementResult } from '../../../src-engine/studies/replacement/result';
import { conclusionOf } from '../../../src-shared/studies/kinds';
import { namedPolicies } from '../../../src-shared/studies/replacement-tables';
import type { Wording } from '../../../src-shared/translation';
import type { Value } from './sheet';

/** One result of a study. Its name holds its unit. */
export interface StudyFigure {
  /** The model, programme or policy that it is of. */
  variant?: string;
  name: string;
  value: Value;
}

const figures = (variant: string | undefined, named: [string, Value][]): StudyFigure[] =>
  named.filter(([, value]) => value !== undefined).map(([name, value]) => ({ variant, name, value }));

function parisFigures(result: ParisResult, { t }: Wording): StudyFigure[] {
  const { allowedRisk, paper } = result;
  return [
    ...figures(undefined, [
      [t('workbook.figures.safeLife'), result.safeLife],
      [t('workbook.figures.meanLife'), result.meanLife],
      [t('workbook.figures.cyclesPerHour'), result.cyclesPerHour],
      ['ω', result.omega],
      [t('workbook.figures.blowUp'), result.blowUpTime ?? undefined],
    ]),
    ...(['firstPassage', 'paper'] as const).flatMap((model) =>
      figures(t(`paris.models.${model}`), [
        [t('paris.comparison.life', { allowedRisk }), result[model].life],
        [t('paris.comparison.sd'), result[model].sd],
        [t('paris.comparison.mass'), model === 'paper' ? paper.totalMass : undefined],
      ]),
    ),
  ];
}

/** Each schedule, and equal intervals with and without the exchange of findings. */
export function namedProgrammes(result: FleetProgrammeResult, { t }: Wording): (Programme & { variant: string })[] {
  const equal = t('fleetProgramme.schedules.equal');
  return [
    ...result.schedules.map((own) => ({ ...own, variant: t(`fleetProgramme.schedules.${own.schedule}`) })),
    { ...result.withExchange, variant: `${equal}: ${t('fleetProgramme.exchange.with')}` },
    { ...result.withoutExchange, variant: `${equal}: ${t('fleetProgramme.exchange.without')}` },
  ];
}

function fleetProgrammeFigures(result: FleetProgrammeResult, wording: Wording): StudyFigure[] {
  const { t } = wording;
  const { minimax } = result;
  const timed = ({ inspections, times }: Omit<Programme, 'failureProbability'>): [string, Value][] => [
    [t('fields.inspections'), inspections ?? t('fleetProgramme.tables.redesign')],
    ...times.map((time, i): [string, Value] => [t('workbook.figures.inspectionAt', { number: i + 1 }), time]),
  ];
  return [
    ...figures(undefined, [
      [t('workbook.figures.safeLife'), result.safeLife],
      [t('workbook.figures.safeLifeIfKnown'), result.safeLifeIfKnown],
    ]),
    ...namedProgrammes(result, wording).flatMap((own) =>
      figures(own.variant, [
        ...timed(own),
        [
          t('fleetProgramme.charts.probability'),
          own.inspections === null ? undefined : own.failureProbability[own.inspections],
        ],
      ]),
    ),
    ...(minimax
      ? figures(t('fleetProgramme.parts.minimax'), [
          [t('fleetProgramme.charts.design'), minimax.designProbability ?? t('report.none')],
          ...timed(minimax),
          [t('workbook.figures.withoutMargin'), minimax.worstWithoutMargin],
        ])
      : []),
  ];
}

const PAIR = ['buyState', 'sellState', 'gain', 'failureRate'] as const;

function replacementFigures(result: ReplacementResult, wording: Wording): StudyFigure[] {
  const { t } = wording;
  return [
    ...namedPolicies(result, wording).flatMap((policy) =>
      figures(policy.name, [
        ...([...PAIR, 'buyHours', 'sellHours'] as const).map((name): [string, Value] => [
          t(`replacement.names.${name}`),
          policy[name],
        ]),
        [`${t('replacement.names.stationary')}: ${t('replacement.names.failed')}`, policy.failedProbability],
      ]),
    ),
    ...result.iterations.flatMap((iteration, i) =>
      figures(
        `${t('replacement.names.iteration')} ${i + 1}`,
        ([...PAIR, 'changed'] as const).map((name) => [t(`replacement.names.${name}`), iteration[name]]),
      ),
    ),
    ...result.classical.flatMap((classical) =>
      (['age', 'block', 'onFailure'] as const).flatMap((name) =>
        figures(`${t(`fields.${classical.criterion}`)}: ${t(`replacement.classical.${name}`)}`, [
          [t('replacement.names.interval'), classical[name].interval ?? t('replacement.none')],
          [t(`replacement.ratios.${classical.criterion}`), classical[name].ratio],
          [t('replacement.names.availability'), classical[name].availability],
        ]),
      ),
    ),
  ];
}

export function studyFigures(
  result: ParisResult | FleetProgrammeResult | ReplacementResult,
  wording: Wording,
): StudyFigure[] {
  const conclusion = { name: wording.t('studies.conclusion'), value: conclusionOf(result, wording) };
  if (result.kind === 'paris-life') return [conclusion, ...parisFigures(result, wording)];
  return [
    conclusion,
    ...(result.kind === 'fleet' ? fleetProgrammeFigures(result, wording) : replacementFigures(result, wording)),
  ];
}
