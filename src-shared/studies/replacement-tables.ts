import { evenSteps, sortedDistinct, thinned } from '../../src-engine/numerics/grid';
import type { Classical, Policy, PolicyState, ReplacementResult } from '../../src-engine/studies/replacement/result';
import type { Wording } from '../translation';
import { NOTHING, type WordedTable } from '../results/worded-table';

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

export function optimaTable(result: ReplacementResult, wording: Wording): WordedTable {
  const { t, format } = wording;
  const names = ['policy', 'buyState', 'sellState', 'buyHours', 'sellHours', 'gain', 'failureRate'] as const;
  return {
    title: t('replacement.captions.optima'),
    columns: names.map((name) => t(`replacement.names.${name}`)),
    rows: namedPolicies(result, wording).map(
      ({ name, buyState, sellState, buyHours, sellHours, gain, failureRate }) => [
        name,
        ...[buyState, sellState].map((state) => format.number(state)),
        ...[buyHours, sellHours].map((hours) => format.hours(hours)),
        format.number(gain),
        chanceText(failureRate, wording),
      ],
    ),
  };
}

export function iterationTable({ iterations }: ReplacementResult, wording: Wording): WordedTable {
  const { t, format } = wording;
  const names = ['iteration', 'buyState', 'sellState', 'gain', 'failureRate', 'changed'] as const;
  return {
    title: t('replacement.captions.iterations'),
    columns: names.map((name) => t(`replacement.names.${name}`)),
    rows: iterations.map(({ buyState, sellState, gain, failureRate, changed }, i) => [
      ...[i + 1, buyState, sellState, gain].map((value) => format.number(value, 6)),
      chanceText(failureRate, wording),
      format.number(changed),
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
  const { t, format } = wording;
  const policies = namedPolicies(result, wording);
  const visited = sortedDistinct(policies.flatMap(({ states }) => states.map(({ state }) => state)));
  const rows = listed(visited, policies, most).map((state) => [
    format.number(state),
    format.number(state * result.step),
    ...policies.map((policy) => {
      const entry = stateOf(policy, state);
      return entry ? chanceText(entry.stationary, wording) : NOTHING;
    }),
  ]);
  const failed = policies.map(({ failedProbability }) => chanceText(failedProbability, wording));
  return {
    title: captionOf('stationary', rows.length === visited.length, result.stateCount, wording),
    columns: [t('replacement.names.state'), t('replacement.names.flown'), ...policies.map(({ name }) => name)],
    rows: [...rows, [t('replacement.names.failed'), NOTHING, ...failed]],
  };
}

export function failureTable(result: ReplacementResult, wording: Wording, most = Infinity): WordedTable {
  const { t, format } = wording;
  const { stepFailure, stateCount, step } = result;
  const policies = namedPolicies(result, wording);
  const rows = listed(evenSteps(1, stateCount - 1, stateCount - 2), policies, most).map((state) => [
    format.number(state),
    format.number(state * step),
    chanceText(stepFailure[state - 1], wording),
    ...policies.map((policy) => {
      const entry = stateOf(policy, state);
      return entry && state < policy.sellState ? chanceText(entry.failureBeforeSale, wording) : NOTHING;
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

export function classicalTable(classical: Classical, { t, format }: Wording): WordedTable {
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
        interval === null ? unplanned : format.number(interval),
        format.number(ratio),
        interval === null ? NOTHING : format.percent(1 - ratio / onFailure.ratio),
        ...(availability === undefined ? [] : [format.number(availability, 7)]),
      ];
    }),
  };
}
