import { evenSteps, sortedDistinct, thinned } from '../../src-engine/numerics/grid';
import type { Classical, Policy, PolicyState, ReplacementResult } from '../../src-engine/studies/replacement/result';
import { spelt, type Cell } from '../results/cells';
import type { Wording } from '../translation';
import { NOTHING, tableOf, type WordedTable } from '../results/worded-table';

/** Under this a double has lost its digits. */
const SMALLEST = 1e-300;

export interface NamedPolicy extends Policy {
  key: 'constrained' | 'unconstrained';
  name: string;
}

export function namedPolicies(result: ReplacementResult, { t }: Wording): NamedPolicy[] {
  return (['constrained', 'unconstrained'] as const).flatMap((key) => {
    const policy = result[key];
    return policy ? [{ ...policy, key, name: t(`replacement.policies.${key}`) }] : [];
  });
}

/** To three digits, however far in the tail. */
export function chanceText(value: number, { t, format }: Wording): string {
  if (value < SMALLEST) return t('replacement.under', { limit: SMALLEST });
  return value > 1e-20 ? format.risk(value) : format.number(value, 3);
}

const chanceCell = (value: number, wording: Wording): Cell => spelt(value, chanceText(value, wording), 'risk');

export function optimaTable(result: ReplacementResult, wording: Wording): WordedTable {
  const { t, cell } = wording;
  return tableOf(t('replacement.captions.optima'), namedPolicies(result, wording), [
    [t('replacement.names.policy'), ({ name }) => name],
    [t('replacement.names.buyState'), ({ buyState }) => cell.number(buyState)],
    [t('replacement.names.sellState'), ({ sellState }) => cell.number(sellState)],
    [t('replacement.names.buyHours'), ({ buyHours }) => cell.hours(buyHours)],
    [t('replacement.names.sellHours'), ({ sellHours }) => cell.hours(sellHours)],
    [t('replacement.names.gain'), ({ gain }) => cell.number(gain)],
    [t('replacement.names.failureRate'), ({ failureRate }) => chanceCell(failureRate, wording)],
    [
      `${t('replacement.names.stationary')}: ${t('replacement.names.failed')}`,
      ({ failedProbability }) => chanceCell(failedProbability, wording),
      'sheet',
    ],
  ]);
}

export function iterationTable({ iterations }: ReplacementResult, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const names = ['iteration', 'buyState', 'sellState', 'gain', 'failureRate', 'changed'] as const;
  return {
    title: t('replacement.captions.iterations'),
    columns: names.map((name) => t(`replacement.names.${name}`)),
    rows: iterations.map(({ buyState, sellState, gain, failureRate, changed }, i) => [
      ...[i + 1, buyState, sellState, gain].map((value) => cell.number(value, 6)),
      chanceCell(failureRate, wording),
      cell.number(changed),
    ]),
  };
}

const stateOf = ({ states, buyState }: Policy, state: number): PolicyState | undefined => states[state - buyState];

/** About `most` of the states, with those in which a policy buys or first flies no more. */
function listed(states: number[], policies: Policy[], most: number): number[] {
  const ends = policies.flatMap(({ buyState, sellState }) => [buyState, sellState - 1]);
  return sortedDistinct([...thinned(states, most), ...ends]);
}

function captionOf(name: 'stationary' | 'failures', whole: boolean, states: number, { t }: Wording): string {
  const caption = t(`replacement.captions.${name}`);
  return whole ? caption : t('replacement.captions.thinnedTable', { caption, states });
}

export function stationaryTable(result: ReplacementResult, wording: Wording, most = Infinity): WordedTable {
  const { t, cell } = wording;
  const policies = namedPolicies(result, wording);
  const visited = sortedDistinct(policies.flatMap(({ states }) => states.map(({ state }) => state)));
  const rows = listed(visited, policies, most).map((state) => [
    cell.number(state),
    cell.number(state * result.step),
    ...policies.map((policy) => {
      const entry = stateOf(policy, state);
      return entry ? chanceCell(entry.stationary, wording) : NOTHING;
    }),
  ]);
  const failed = policies.map(({ failedProbability }) => chanceCell(failedProbability, wording));
  return {
    title: captionOf('stationary', rows.length === visited.length, result.stateCount, wording),
    columns: [t('replacement.names.state'), t('replacement.names.flown'), ...policies.map(({ name }) => name)],
    rows: [...rows, [t('replacement.names.failed'), NOTHING, ...failed]],
  };
}

export function failureTable(result: ReplacementResult, wording: Wording, most = Infinity): WordedTable {
  const { t, cell } = wording;
  const { stepFailure, stateCount, step } = result;
  const policies = namedPolicies(result, wording);
  const rows = listed(evenSteps(1, stateCount - 1, stateCount - 2), policies, most).map((state) => [
    cell.number(state),
    cell.number(state * step),
    chanceCell(stepFailure[state - 1], wording),
    ...policies.map((policy) => {
      const entry = stateOf(policy, state);
      return entry && state < policy.sellState ? chanceCell(entry.failureBeforeSale, wording) : NOTHING;
    }),
  ]);
  return {
    title: captionOf('failures', rows.length === stepFailure.length, stateCount, wording),
    columns: [
      ...(['state', 'flown', 'stepFailure'] as const).map((name) => t(`replacement.names.${name}`)),
      ...policies.map(({ name }) => t('replacement.names.beforeSale', { policy: name })),
    ],
    rows,
  };
}

export function classicalTable(classical: Classical, { t, cell }: Wording): WordedTable {
  const { criterion, onFailure } = classical;
  return {
    title: t(`replacement.captions.${criterion}`),
    columns: [
      t('replacement.names.policy'),
      t('replacement.names.interval'),
      t(`replacement.ratios.${criterion}`),
      t('replacement.names.saving'),
      ...(criterion === 'downtimes' ? [t('replacement.names.availability')] : []),
    ],
    rows: (['age', 'block', 'onFailure'] as const).map((name) => {
      const { interval, ratio, availability } = classical[name];
      const unplanned = name === 'onFailure' ? NOTHING : t('replacement.none');
      return [
        t(`replacement.classical.${name}`),
        interval === null ? unplanned : cell.number(interval),
        cell.number(ratio),
        interval === null ? NOTHING : cell.percent(1 - ratio / onFailure.ratio),
        ...(availability === undefined ? [] : [cell.number(availability, 7)]),
      ];
    }),
  };
}
