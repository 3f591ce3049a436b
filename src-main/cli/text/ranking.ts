import type { Draft } from '../../../src-engine/input/draft';
import type { RiskCurve, RiskSummary } from '../../../src-engine/risk/result';
import type { Assessment } from '../../../src-shared/api';
import { caseTitle } from '../../../src-shared/project/case-title';
import { controlPointsOf, isLeftOut, sectionLabel } from '../../../src-shared/project/control-points';
import { resolveCase } from '../../../src-shared/project/links';
import type { Project, StoredCase } from '../../../src-shared/project/model';
import { boundOf } from '../../../src-shared/results/path';
import { inspectionText, nextInspection, rankPoints, type RankedPoint } from '../../../src-shared/results/ranking';
import { firstCrossing } from '../../../src-shared/results/verdict';
import type { WholePath } from '../../jobs/whole-paths';
import { judgementCells, judgementColumns, verdictCell, verdictColumn } from './risk';
import { statusText } from './statuses';
import { wording } from '../terminal';
import { textTable, type Column } from './table';

const { t, format } = wording;
const left = (title: string): Column => ({ title, align: 'left' });
const right = (title: string): Column => ({ title, align: 'right' });

type Assessments = Record<string, Assessment>;

/** The result of other inputs is never printed. */
const currentSummary = ({ state, summary }: Assessment): RiskSummary | null =>
  state === 'current' && summary?.kind === 'risk' ? summary : null;

const rankingOf = (project: Project, assessments: Assessments): RankedPoint[] =>
  rankPoints(controlPointsOf(project), (id) => currentSummary(assessments[id]));

const marksOf = (input: Draft, { plan }: Pick<RiskCurve, 'plan'>): string =>
  [input.leftOut === true && t('aircraft.leftOut'), statusText(input), plan?.times.length && t('plan.notAdopted')]
    .filter(Boolean)
    .join(', ');

/** The control points by rank, one row a section. */
export function rankingTable(project: Project, assessments: Assessments): string {
  const cellsOf = (stored: StoredCase, leads: boolean): string[] => {
    const title = caseTitle(stored, wording);
    const { state, outdated } = assessments[stored.id];
    const summary = currentSummary(assessments[stored.id]);
    if (!summary) return [title, t(state === 'incomplete' ? 'cli.incomplete' : 'cli.failed')];
    return [
      outdated ? t('cli.stale', { title }) : title,
      verdictCell(summary, !leads),
      t(`methods.${summary.method}`),
      ...judgementCells(summary),
      inspectionText(nextInspection(summary), wording),
      leads ? format.exact(summary.locations) : '',
      marksOf(resolveCase(stored.draft, project), summary),
    ];
  };
  return textTable(
    [
      right(t('aircraft.columns.rank')),
      left(t('cli.columns.controlPoint')),
      verdictColumn,
      left(t('cli.columns.method')),
      ...judgementColumns,
      left(t('aircraft.columns.nextInspection')),
      right(t('aircraft.columns.locations')),
      left(t('cli.columns.inputs')),
    ],
    rankingOf(project, assessments).flatMap(({ rank, sections }) =>
      sections.map((stored, place) => [place === 0 ? String(rank ?? '–') : '', ...cellsOf(stored, place === 0)]),
    ),
  );
}

/** The ranking as the fields of a line of JSON. */
export function rankingFields(project: Project, assessments: Assessments): object[] {
  return rankingOf(project, assessments).map(({ rank, name, sections, summary }) => ({
    rank,
    controlPoint: name,
    sections: sections.map(sectionLabel),
    ...(isLeftOut({ sections }) && { leftOut: true }),
    state: assessments[sections[0].id].state,
    stale: assessments[sections[0].id].outdated !== undefined,
    ...(summary && {
      locations: summary.locations,
      verdict: summary.verdict,
      firstCrossing: firstCrossing(summary) ?? null,
      nextInspection: nextInspection(summary),
      warnings: summary.warnings,
    }),
  }));
}

export function pathsTable(paths: WholePath[]): string {
  const rows = paths.flatMap(({ point: { name: title }, input, result, outdated }) => {
    if (!result) return [[title, t('report.incomplete.label')]];
    const name = outdated.length > 0 ? t('cli.stale', { title }) : title;
    const row = (label: string, risk: RiskCurve): string[] => [
      label,
      verdictCell(risk),
      ...judgementCells(risk),
      marksOf(input, risk),
    ];
    return [row(name, result), row(t('aircraft.boundOf', { name }), boundOf(result))];
  });
  const table = textTable(
    [left(t('aircraft.path')), verdictColumn, ...judgementColumns, left(t('cli.columns.inputs'))],
    rows,
  );
  return `${table}\n${t('messages.path-first-inspections')}`;
}
