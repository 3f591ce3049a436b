import { riskAnalysis } from '../../../src-engine/risk/analysis';
import { decisionOf } from '../../../src-engine/risk/decision';
import type { Quantity, RiskCurve, RiskResult } from '../../../src-engine/risk/result';
import { palettes } from '../../../src-shared/charts/palette';
import { groupSections } from '../../../src-shared/project/control-points';
import { flaggedInputs } from '../../../src-shared/project/provenance';
import { nextInspection, rankPoints } from '../../../src-shared/results/ranking';
import type { Wording } from '../../../src-shared/translation';
import { actionText, ownLimits, worstText } from '../../../src-shared/results/verdict';
import { note, type Block, type Cell, type Column } from '../blocks';
import type { CaseOfKind } from '../kind-report';
import { nameCell } from '../name-cell';

const { ratings } = palettes.print;

/** The criterion behind each verdict, as the range that holds the value. */
function criteriaMet({ verdict, criteria }: RiskCurve, { format }: Wording): Record<Quantity, string> {
  const beyond = (exceeded: boolean, limit: number): string => `(${exceeded ? '>' : '≤'}\u00a0${format.limit(limit)})`;
  const { level } = verdict.lambda;
  const { rating } = verdict.sfpof;
  return {
    lambda:
      level === 'E'
        ? `(<\u00a0${format.limit(criteria.levels.D)})`
        : `(≥\u00a0${format.limit(criteria.levels[level])})`,
    sfpof: beyond(
      rating !== 'acceptable',
      ownLimits({ verdict, criteria })[rating === 'unacceptable' ? rating : 'acceptable'],
    ),
    cumulative: beyond(verdict.cumulative.exceeded, criteria.cumulative),
  };
}

export function judgementCells(result: RiskCurve, wording: Wording, later = false): Cell[] {
  const { t, format } = wording;
  const { lambda, sfpof, cumulative } = result.verdict;
  const met = criteriaMet(result, wording);
  return [
    {
      text: actionText(result, wording, later),
      note: worstText(result, wording),
      colour: ratings[decisionOf(result).rating],
      strong: true,
    },
    {
      text: t('verdict.shortLevel', { level: lambda.level }),
      note: `${t('report.summary.perHour', { value: lambda.value })}\n${met.lambda}`,
    },
    {
      text: t(`ratings.${sfpof.rating}`),
      note: `${format.risk(sfpof.value)}\n${met.sfpof}`,
    },
    {
      text: t(cumulative.exceeded ? 'report.verdict.aboveLimit' : 'report.verdict.withinLimit'),
      note: `${format.risk(cumulative.value)}\n${met.cumulative}`,
    },
  ];
}

/** The service life, then those of `judgementCells`. */
export function judgementColumns({ t }: Wording): Column[] {
  return [
    { title: t('fields.serviceLife'), width: 17 },
    { title: t('report.verdict.title'), width: 35 },
    { title: t('quantities.lambda'), width: 30 },
    { title: t('symbols.sfpof'), width: 29 },
    { title: t('symbols.cumulative'), width: 21 },
  ];
}

export function missingCells({ t }: Wording): Cell[] {
  return ['–', { text: t('report.incomplete.label'), strong: true }, '–', '–', '–'];
}

function resultCells(result: RiskResult, leads: boolean, wording: Wording): Cell[] {
  const { t } = wording;
  const next = nextInspection(result);
  const locations = leads && result.locations > 1 ? [t('aircraft.locations', { count: result.locations })] : [];
  return [
    {
      text: t('report.hours', { value: result.serviceLife }),
      note: [t(`methods.${result.method}`), ...locations].join('\n'),
    },
    ...judgementCells(result, wording, !leads),
    next
      ? { text: t('aircraft.hours', { time: next.time }), note: t(`aircraft.origins.${next.origin}`) }
      : t('aircraft.noInspection'),
  ];
}

/** The control points by rank, one row a section, with its verdict and then the three quantities. */
export function summaryBlocks(cases: CaseOfKind<'risk'>[], wording: Wording): Block[] {
  const { t } = wording;
  const byId = Object.fromEntries(cases.map((each) => [each.stored.id, each]));
  const ranked = rankPoints(groupSections(cases.map(({ stored }) => stored)), (id) => {
    const { result } = byId[id];
    return result && riskAnalysis.summarise(result);
  });
  const rows = ranked.flatMap(({ rank, sections }) =>
    sections.map(({ id }, place) => {
      const { result } = byId[id];
      return [
        place === 0 ? String(rank ?? '–') : '',
        nameCell(byId[id], wording),
        ...(result ? resultCells(result, place === 0, wording) : [...missingCells(wording), '–']),
      ];
    }),
  );
  const columns = [
    { title: t('document.summary.rank'), width: 8.5 },
    { title: t('fields.controlPoint'), width: 39 },
    ...judgementColumns(wording),
    { title: t('aircraft.columns.nextInspection'), width: 21 },
  ];
  const flagged = cases.some(({ input }) => flaggedInputs(input).length > 0);
  return [
    { type: 'table', caption: t('report.summary.caption'), columns, rows, compact: true },
    note(`${t('aircraft.rankedBy')} ${t('report.summary.key')} ${t('document.summary.brackets')}`),
    ...(cases.some(({ result }) => result && result.method !== 'conditional')
      ? [note(t('report.summary.lincolnF'))]
      : []),
    ...(flagged ? [note(t('report.flagged.text'))] : []),
  ];
}
