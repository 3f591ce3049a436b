import type { PolicyState } from '../../../src-engine/studies/replacement/result';
import { studyKinds } from '../../../src-shared/studies/kinds';
import { lifeTable } from '../../../src-shared/studies/paris-life';
import { namedPolicies } from '../../../src-shared/studies/replacement-tables';
import type { Wording } from '../../../src-shared/translation';
import { caseSheet, computedOf, resultSheet, type Computed, type Sheet, type TitledCase } from './sheet';
import { namedProgrammes, studyFigures } from './study-figures';

function programmeSheet(studies: Computed<'fleet'>[], wording: Wording): Sheet {
  const { t } = wording;
  const rowsOf = ({ result }: Computed<'fleet'>): { variant: string; count: number; probability: number }[] =>
    namedProgrammes(result, wording).flatMap(({ variant, failureProbability }) =>
      failureProbability.map((probability, count) => ({ variant, count, probability })),
    );
  return caseSheet('programme', studies, rowsOf, wording, [
    [t('fields.schedule'), ({ variant }) => variant],
    [t('fleetProgramme.charts.count'), ({ count }) => count],
    [t('fleetProgramme.charts.probability'), ({ probability }) => probability, 'risk'],
  ]);
}

function replacementSheet(studies: Computed<'replacement'>[], wording: Wording): Sheet {
  const { t } = wording;
  const rowsOf = ({ result }: Computed<'replacement'>): (PolicyState & { name: string; flies: boolean })[] =>
    namedPolicies(result, wording).flatMap(({ name, states, sellState }) =>
      states.map((each) => ({ ...each, name, flies: each.state < sellState })),
    );
  return caseSheet('replacement', studies, rowsOf, wording, [
    [t('replacement.names.policy'), ({ name }) => name],
    [t('replacement.names.state'), ({ state }) => state],
    [t('replacement.names.flown'), ({ state, of }) => state * of.result.step],
    [t('replacement.names.stationary'), ({ stationary }) => stationary, 'risk'],
    [
      t('workbook.columns.stepFailure'),
      ({ state, flies, of }) => (flies ? of.result.stepFailure[state - 1] : null),
      'risk',
    ],
    [t('workbook.columns.beforeSale'), ({ failureBeforeSale, flies }) => (flies ? failureBeforeSale : null), 'risk'],
  ]);
}

/** The results of all the studies on one sheet, and then the long table of each kind. */
export function studySheets(cases: TitledCase[], wording: Wording): Sheet[] {
  return [
    resultSheet('studies', computedOf(cases, ...studyKinds), ({ result }) => studyFigures(result, wording), wording),
    resultSheet('life', computedOf(cases, 'paris-life'), ({ result }) => lifeTable(result, wording), wording),
    programmeSheet(computedOf(cases, 'fleet'), wording),
    replacementSheet(computedOf(cases, 'replacement'), wording),
  ];
}
