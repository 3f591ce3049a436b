import type { PlanOptions } from '../../src-engine/risk/plan/options';
import type { PlanResult, ProgrammeOutcome, RegularProgramme } from '../../src-engine/risk/plan/schema';
import type { RiskCurve, RiskResult } from '../../src-engine/risk/result';
import type { Wording } from '../translation';
import { textOf, type Cell } from './cells';
import { NOTHING, type WordedTable } from './worded-table';

export interface Programme extends ProgrammeOutcome {
  name: string;
  /** When it inspects, in short. */
  schedule: string;
  times: number[];
  heldUntil: number;
}

/** A row of the methods' table: one programme of the method at `option`. */
export interface OptionRow {
  option: number;
  method: string;
  programme: Programme;
}

/** Whether the result's inspection at this index is the plan's. No listed one shares a time with those. */
export function isPlanned({ inspections, plan }: Pick<RiskCurve, 'inspections' | 'plan'>, index: number): boolean {
  return plan?.times.includes(inspections[index].time) ?? false;
}

/** The warning that goes with every result which rests on inspections that are only planned. */
export function planAssumption({ plan }: Pick<RiskCurve, 'plan'>, { t }: Wording): string | undefined {
  return plan?.times.length ? t('plan.assumed', { count: plan.times.length }) : undefined;
}

/** The plan's one conclusion, and how its limit is shared. Unless it holds, these are the engine's own words. */
export function planConclusion({ messages, serviceLife }: RiskResult, plan: PlanResult, { t, say }: Wording): string {
  const { conclusion, limit, times } = plan;
  const said = (code: string): string[] => messages.filter((each) => each.code === code).map(say);
  const values = { limit, life: serviceLife, count: times.length, first: times.at(0) };
  const words = conclusion === 'holds' ? [t('plan.holds', values)] : said(`plan-${conclusion}`);
  return [...words, ...said('plan-limit-shared')].join(' ');
}

function latestOf(plan: PlanResult, { t }: Wording): Programme {
  const schedule =
    plan.times.length > 0 ? t('plan.programmes.from', { first: plan.times[0] }) : t('plan.programmes.none');
  return { ...plan, name: t('plan.programmes.latest'), schedule };
}

function regularText({ first, interval }: RegularProgramme, { t }: Wording): string {
  return interval === null ? t('plan.programmes.once', { first }) : t('plan.programmes.repeating', { first, interval });
}

/** The distinct programmes that can be adopted. */
export function programmesOf(plan: PlanResult, wording: Wording): Programme[] {
  const { times, regular } = plan;
  const name = wording.t('plan.programmes.regular');
  return [
    ...(times.length > 0 ? [latestOf(plan, wording)] : []),
    ...(regular && regular.times.join() !== times.join()
      ? [{ ...regular, name, schedule: regularText(regular, wording) }]
      : []),
  ];
}

/** When each programme inspects. */
export function scheduleLines(plan: PlanResult, wording: Wording): string[] {
  const { t, format } = wording;
  if (plan.times.length === 0) return [];
  const times = plan.times.map((time) => format.hours(time)).join('; ');
  return [
    t('plan.programmes.timesOf', { programme: t('plan.programmes.latest'), times }),
    plan.regular
      ? t('plan.programmes.regularOf', {
          programme: t('plan.programmes.regular'),
          pair: regularText(plan.regular, wording),
        })
      : t('plan.programmes.noRegular'),
  ];
}

/** A figure, with the conditional method's in brackets where there is one. */
function paired(own: Cell, conditional: Cell): Cell {
  if (typeof own === 'string' || conditional === NOTHING) return own;
  return { ...own, text: () => `${own.text()} (${textOf(conditional)})` };
}

export const costCell = ({ expectedCost, conditional }: ProgrammeOutcome, { cell }: Wording): Cell =>
  paired(cell.number(expectedCost), cell.number(conditional?.expectedCost));

function outcomeCells(programme: Programme, wording: Wording): Cell[] {
  const { cell } = wording;
  const { inspections, expectedRepairs, heldUntil } = programme;
  return [
    cell.exact(inspections),
    cell.hours(heldUntil),
    cell.number(expectedRepairs, 3),
    costCell(programme, wording),
  ];
}

const OUTCOME_COLUMNS = ['count', 'heldUntil', 'repairs', 'cost'] as const;

/** What the figures of these programmes stand for. */
export function programmesBasis(programmes: ProgrammeOutcome[], { t }: Wording): string {
  const bracketed = programmes.some(({ conditional }) => conditional);
  return [t('plan.programmes.basis'), ...(bracketed ? [t('plan.programmes.bracketed')] : [])].join(' ');
}

export function programmesTable(programmes: Programme[], wording: Wording): WordedTable {
  const { t, cell } = wording;
  return {
    title: t('plan.programmes.title'),
    columns: (['programme', ...OUTCOME_COLUMNS, 'failure'] as const).map((name) => t(`plan.columns.${name}`)),
    rows: programmes.map((each) => [
      each.name,
      ...outcomeCells(each, wording),
      paired(cell.risk(each.failureProbability), cell.risk(each.conditional?.failureProbability)),
    ]),
  };
}

/** A row for each programme of each method. A method that places no inspection has one too. */
export function optionRows(options: PlanOptions['options'], wording: Wording): OptionRow[] {
  return options.flatMap(({ name: method, plan }, option) =>
    (plan.times.length > 0 ? programmesOf(plan, wording) : [latestOf(plan, wording)]).map((programme) => ({
      option,
      method,
      programme,
    })),
  );
}

export function optionsTable(rows: OptionRow[], wording: Wording): WordedTable {
  const { t } = wording;
  return {
    title: t('plan.options.title'),
    columns: (['methodAndProgramme', ...OUTCOME_COLUMNS] as const).map((name) => t(`plan.columns.${name}`)),
    rows: rows.map(({ method, programme }) => [
      `${method}: ${programme.schedule}`,
      ...outcomeCells(programme, wording),
    ]),
  };
}
