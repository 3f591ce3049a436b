import { shownHours } from '../../src-engine/messages/hours';
import type {
  DamageToleranceResult,
  RemainingLife,
  RuleProgramme,
} from '../../src-engine/risk/damage-tolerance/schema';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import type { RiskResult, Verdict } from '../../src-engine/risk/result';
import type { Wording } from '../translation';
import { NOTHING, spelt, styled, type Cell } from './cells';
import { costCell } from './plan';
import { tableOf, type Column, type WordedTable } from './worded-table';

/** A programme from the hours flown on, in flight hours. */
interface Compared {
  name: string;
  next?: number;
  shortest?: number;
  count: number;
  peak: Cell;
  cost?: Cell;
}

const peakCell = ({ sfpof }: Verdict, { cell }: Wording): Cell =>
  styled(cell.risk(sfpof.value), { rating: sfpof.rating });

function spacing(times: number[]): Pick<Compared, 'next' | 'shortest' | 'count'> {
  const gaps = times.slice(1).map((time, i) => time - times[i]);
  const apart = gaps.filter((gap) => gap > 0);
  return { next: times.at(0), shortest: apart.length > 0 ? Math.min(...apart) : undefined, count: times.length };
}

/** The section's own programme, and the regular one of its plan. The last is the one that the rule is held against. */
function ownProgrammes(result: RiskResult, wording: Wording): Compared[] {
  const { t } = wording;
  const { plan, flown = -Infinity, serviceLife, verdict } = result;
  const planned = plan?.times ?? [];
  const listed = result.inspections
    .map(({ time }) => time)
    .filter((time) => time > flown && time <= serviceLife && !planned.includes(time));
  const own = {
    name: t(planned.length > 0 ? 'plan.programmes.latest' : 'damageTolerance.programmes.listed'),
    ...spacing([...listed, ...planned]),
    peak: peakCell(verdict, wording),
    cost: plan?.endOfLife === null ? costCell(plan, wording) : undefined,
  };
  if (!plan?.regular || plan.regular.times.join() === planned.join()) return [own];
  const { regular, shared } = plan;
  const limit = shared?.locationLimit ?? plan.limit;
  const repeating = {
    name: t('plan.programmes.regular'),
    ...spacing([...listed, ...regular.times]),
    peak:
      regular.heldUntil >= serviceLife
        ? spelt(limit, t('damageTolerance.programmes.within', { limit }), 'risk')
        : NOTHING,
    cost: costCell(regular, wording),
  };
  return [own, repeating];
}

function shorterLines({ due, shortest }: RuleProgramme, result: RiskResult, wording: Wording): string[] {
  const { t } = wording;
  const [own] = ownProgrammes(result, wording).slice(-1);
  const programme = t(`damageTolerance.shorter.${result.plan?.times.length ? 'planned' : 'listed'}`);
  const line = (what: 'first' | 'interval', rule: number, other?: number): string[] => {
    if (other === undefined) return [];
    const shorter = shownHours(rule) === shownHours(other) ? 'same' : rule < other ? 'rule' : 'other';
    return [t(`damageTolerance.shorter.${what}.${shorter}`, { rule, other, programme })];
  };
  return [...line('first', due, own.next), ...line('interval', shortest, own.shortest)];
}

export const intervalsText = ({ first, interval }: DamageToleranceResult, { t }: Wording): string =>
  t('damageTolerance.intervals', { first, interval });

/** What the intervals rest on, the risk that they give, and which programme is the shorter. */
export function ruleLines(rule: DamageToleranceResult, result: RiskResult, wording: Wording): string[] {
  const { t } = wording;
  const { criticalSize, factor, programme } = rule;
  const basis = t('damageTolerance.basis', { criticalSize, factor, unit: result.units.length });
  if (!programme) return [basis];
  const { value, rating } = programme.verdict.sfpof;
  const risk = t('damageTolerance.risk', { value, rating: t(`ratings.${rating}`) });
  return [basis, [risk, ...shorterLines(programme, result, wording)].join(' ')];
}

function comparisonNotes(
  { times, conditional }: RuleProgramme,
  { plan }: RiskResult,
  { t, format }: Wording,
): string[] {
  const listed = times.map((time) => format.hours(time)).join('; ');
  return [
    ...(times.length > 0 ? [t('damageTolerance.programmes.times', { times: listed })] : []),
    t('damageTolerance.programmes.replaces'),
    t(`damageTolerance.programmes.${plan ? 'byPlan' : 'bySize'}`),
    ...(conditional?.expectedCost === undefined ? [] : [t('plan.programmes.bracketed')]),
  ];
}

/** The rule's row comes first. Where the rule makes no programme there is no table. */
export function comparisonTables(
  { programme }: DamageToleranceResult,
  result: RiskResult,
  wording: Wording,
): WordedTable[] {
  if (!programme) return [];
  const { t, cell } = wording;
  const { due, shortest, times, verdict } = programme;
  const rule: Compared = {
    name: t('damageTolerance.programmes.rule'),
    next: times.at(0) ?? due,
    shortest,
    count: times.length,
    peak: peakCell(verdict, wording),
    cost: costCell(programme, wording),
  };
  const table = tableOf(
    t('damageTolerance.programmes.title'),
    [rule, ...ownProgrammes(result, wording)],
    [
      [t('plan.columns.programme'), ({ name }) => name],
      [t('damageTolerance.programmes.next'), ({ next }) => cell.hours(next)],
      [t('damageTolerance.programmes.shortest'), (each) => cell.hours(each.shortest)],
      [t('damageTolerance.programmes.count'), ({ count }) => cell.exact(count)],
      [t('damageTolerance.programmes.peak'), ({ peak }) => peak],
      [t('plan.columns.cost'), ({ cost }) => (cost === NOTHING ? undefined : cost)],
    ],
  );
  return [{ ...table, notes: comparisonNotes(programme, result, wording) }];
}

/** The intervals as numbers, for a spreadsheet. */
export function intervalsTable(rule: DamageToleranceResult, { units }: RiskResult, { t, cell }: Wording): WordedTable {
  return tableOf(
    t('damageTolerance.title'),
    [rule],
    [
      [`${t('fields.criticalSize')} (${units.length})`, ({ criticalSize }) => cell.number(criticalSize)],
      [t('damageTolerance.first'), ({ first }) => cell.hours(first)],
      [t('damageTolerance.interval'), ({ interval }) => cell.hours(interval)],
    ],
  );
}

/** None where no crack has been measured. */
export function remainingTables(
  { remaining }: DamageToleranceResult,
  { units }: RiskResult,
  { t, cell }: Wording,
): WordedTable[] {
  if (remaining.length === 0) return [];
  const rebuilt = remaining.some(({ configuration }) => configuration !== AS_BUILT);
  const table = tableOf(t('damageTolerance.remaining.title'), remaining, [
    [t('damageTolerance.remaining.crack'), ({ origin, time }) => t(`damageTolerance.remaining.${origin}`, { time })],
    [t('damageTolerance.remaining.configuration'), ({ configuration }) => (rebuilt ? configuration : undefined)],
    [`${t('fields.size')} (${units.length})`, ({ size }) => cell.exact(size)],
    [`${t('fields.criticalSize')} (${units.length})`, ({ criticalSize }) => cell.number(criticalSize)],
    ...(['equivalentHours', 'flightHours', 'factoredHours'] as const).map((name): Column<RemainingLife> => [
      t(`damageTolerance.remaining.${name}`),
      (life) => cell.hours(life[name]),
    ]),
  ]);
  return [{ ...table, notes: [t('damageTolerance.remaining.basis')] }];
}
