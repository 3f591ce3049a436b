import type { ResultOf } from '../../../src-engine/analyses';
import type { FleetProgrammeResult, Programme } from '../../../src-engine/studies/fleet-programme/result';
import type { ParisResult } from '../../../src-engine/studies/paris-life/result';
import type { ReplacementResult } from '../../../src-engine/studies/replacement/result';
import { textOf, type Cell } from '../../../src-shared/results/cells';
import { gridFor, NOTHING, tableOf, type WordedTable } from '../../../src-shared/results/worded-table';
import { conclusionOf, type StudyKind } from '../../../src-shared/studies/kinds';
import { comparisonTable } from '../../../src-shared/studies/paris-life';
import { classicalTable, iterationTable, optimaTable } from '../../../src-shared/studies/replacement-tables';
import type { Wording } from '../../../src-shared/translation';

/** One result of a study. Its name holds its unit. */
interface StudyFigure {
  /** The model, programme or policy that it is of. */
  variant: string;
  name: string;
  value: Cell;
}

const figures = (variant: string, named: [string, Cell][]): StudyFigure[] =>
  named.filter(([, value]) => value !== NOTHING).map(([name, value]) => ({ variant, name, value }));

/** A figure for each cell of a table whose first column names the variants. */
function figuresOf(table: WordedTable, prefix = ''): StudyFigure[] {
  const { columns, rows } = gridFor('sheet', table);
  return rows.flatMap(([first, ...cells]) =>
    figures(
      prefix + textOf(first),
      cells.map((cell, i) => [columns[i + 1].title, cell]),
    ),
  );
}

function parisFigures(result: ParisResult, wording: Wording): StudyFigure[] {
  const { t, cell } = wording;
  return [
    ...figures('', [
      [t('workbook.figures.safeLife'), cell.hours(result.safeLife)],
      [t('workbook.figures.meanLife'), cell.hours(result.meanLife)],
      [t('workbook.figures.cyclesPerHour'), cell.number(result.cyclesPerHour)],
      ['ω', cell.number(result.omega)],
      [t('workbook.figures.blowUp'), cell.hours(result.blowUpTime)],
    ]),
    ...figuresOf(comparisonTable(result, wording)),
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
  const { t, cell } = wording;
  const { minimax } = result;
  const timed = ({ inspections, times }: Omit<Programme, 'failureProbability'>): [string, Cell][] => [
    [t('fields.inspections'), inspections === null ? t('fleetProgramme.tables.redesign') : cell.exact(inspections)],
    ...times.map((time, i): [string, Cell] => [
      t('workbook.figures.inspectionAt', { number: i + 1 }),
      cell.hours(time),
    ]),
  ];
  return [
    ...figures('', [
      [t('workbook.figures.safeLife'), cell.hours(result.safeLife)],
      [t('workbook.figures.safeLifeIfKnown'), cell.hours(result.safeLifeIfKnown)],
    ]),
    ...namedProgrammes(result, wording).flatMap((own) =>
      figures(own.variant, [
        ...timed(own),
        [
          t('fleetProgramme.charts.probability'),
          own.inspections === null ? NOTHING : cell.risk(own.failureProbability[own.inspections]),
        ],
      ]),
    ),
    ...(minimax
      ? figures(t('fleetProgramme.parts.minimax'), [
          [
            t('fleetProgramme.charts.design'),
            minimax.designProbability === null ? t('report.none') : cell.risk(minimax.designProbability),
          ],
          ...timed(minimax),
          [t('workbook.figures.withoutMargin'), cell.risk(minimax.worstWithoutMargin)],
        ])
      : []),
  ];
}

function replacementFigures(result: ReplacementResult, wording: Wording): StudyFigure[] {
  const { t } = wording;
  return [
    ...figuresOf(optimaTable(result, wording)),
    ...figuresOf(iterationTable(result, wording), `${t('replacement.names.iteration')} `),
    ...result.classical.flatMap((each) =>
      figuresOf(classicalTable(each, wording), `${t(`fields.${each.criterion}`)}: `),
    ),
  ];
}

function figuresFor(result: ResultOf<StudyKind>, wording: Wording): StudyFigure[] {
  if (result.kind === 'paris-life') return parisFigures(result, wording);
  return result.kind === 'fleet' ? fleetProgrammeFigures(result, wording) : replacementFigures(result, wording);
}

/** A study's results, one to a row, so that studies of all kinds can share a sheet. */
export function studyFigures(result: ResultOf<StudyKind>, wording: Wording): WordedTable {
  const { t } = wording;
  const rows = [
    ...figures('', [[t('studies.conclusion'), conclusionOf(result, wording)]]),
    ...figuresFor(result, wording),
  ];
  return tableOf(t('workbook.sheets.studies'), rows, [
    [t('workbook.columns.variant'), ({ variant }) => variant],
    [t('report.quantity'), ({ name }) => name],
    [t('workbook.columns.value'), ({ value }) => value],
  ]);
}
