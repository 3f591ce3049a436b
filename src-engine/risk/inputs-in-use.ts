import type { Flaw, Gumbel, Pod } from '../distributions/schema';
import type { Crack } from '../fracture/crack';
import type { FieldPath } from '../messages/message';
import { eventsOf } from './life/events';
import type { Inspection } from './life/schema';
import { structuresOf, type GivenFlaw, type Structure } from './life/structures';
import type { RiskCase } from './schema';

export type Table = 'growth' | 'geometry';

/** A structure with a table or a critical size of its own. */
export interface CrackInUse {
  /** The way to its fields: none for the case's own. */
  at: FieldPath;
  crack: Crack;
  flaw: Flaw;
  /** The tables that it does not take from the case. */
  tables: Table[];
}

/** What a case gives and may come to use, each with the field that gives it. */
export interface InputsInUse {
  input: RiskCase;
  structures: Structure[];
  /** The places, in that list, of those to which a modification or a repair leads, and of the first. */
  reached: Set<number>;
  cracks: CrackInUse[];
  /** Each with the least critical size that it is born under. A repair's counts only where there is an inspection. */
  flaws: (GivenFlaw & { criticalSize: number })[];
  /** With the critical sizes of the structures that each may meet. */
  inspections: (Inspection & { row: number; criticalSizes: number[] })[];
  /** Of the listed inspections and of the plan, with the least critical size that each may meet. */
  pods: { path: FieldPath; pod: Pod; criticalSize: number }[];
  stresses: { path: FieldPath; maxStress: Gumbel }[];
}

const placeOf = (structures: Structure[], name: string): number => structures.findIndex((each) => each.name === name);

function reachedIn({ modifications = [] }: RiskCase, structures: Structure[]): Set<number> {
  const reached = new Set([0, ...modifications.map(({ to }) => placeOf(structures, to))]);
  // A set's loop also visits what is added to it meanwhile.
  for (const place of reached) for (const { to } of structures[place].renewals) reached.add(to);
  return reached;
}

function inspectionsOf(input: RiskCase, structures: Structure[]): InputsInUse['inspections'] {
  const inspections: InputsInUse['inspections'] = [];
  let possible = [structures[0]];
  for (const event of eventsOf(input)) {
    if (event.type === 'modification') possible = [structures[placeOf(structures, event.to)]];
    if (event.type !== 'inspection') continue;
    const { row = 0, findings } = event;
    inspections[row] = { ...event, row, criticalSizes: possible.map(({ crack }) => crack.criticalSize) };
    if (findings?.length === 0) continue;
    const size = findings?.[0].size;
    const repaired = possible.flatMap(({ renewals }) =>
      size === undefined ? renewals : renewals.filter(({ upTo }) => size <= upTo).slice(0, 1),
    );
    possible = [...new Set([...(findings ? [] : possible), ...repaired.map(({ to }) => structures[to])])];
  }
  return inspections;
}

function flawsOf(input: RiskCase, structures: Structure[], reached: Set<number>): InputsInUse['flaws'] {
  const { inspections = [], modifications = [], plan } = input;
  const renewed = modifications.filter(({ cracks }) => cracks === 'removed').map(({ to }) => placeOf(structures, to));
  const births = [
    ...[0, ...renewed].map((to) => ({ to, ...structures[to].born })),
    ...(inspections.length > 0 || plan ? [...reached].flatMap((place) => structures[place].renewals) : []),
  ];
  const flaws = new Map<string, InputsInUse['flaws'][number]>();
  for (const { to, flaw, path } of births) {
    const least = flaws.get(path.join())?.criticalSize ?? Infinity;
    flaws.set(path.join(), { flaw, path, criticalSize: Math.min(least, structures[to].crack.criticalSize) });
  }
  return [...flaws.values()];
}

export function inputsInUse(input: RiskCase): InputsInUse {
  const { configurations = [], usage = [], plan } = input;
  const structures = structuresOf(input);
  const reached = reachedIn(input, structures);
  const inspections = inspectionsOf(input, structures);
  const cracks = structures.flatMap(({ crack, born: { flaw } }, place): CrackInUse[] => {
    if (!reached.has(place) || (place > 0 && crack === structures[0].crack)) return [];
    const [own, at] = place === 0 ? [input, []] : [configurations[place - 1], ['configurations', place - 1]];
    return [{ at, crack, flaw, tables: (['growth', 'geometry'] as const).filter((table) => own[table]) }];
  });
  const leastSize = Math.min(...cracks.map(({ crack }) => crack.criticalSize));
  return {
    input,
    structures,
    reached,
    cracks,
    flaws: flawsOf(input, structures, reached),
    inspections,
    pods: [
      ...inspections.map(({ pod, row, criticalSizes }) => ({
        path: ['inspections', row, 'pod'],
        pod,
        criticalSize: Math.min(...criticalSizes),
      })),
      ...(plan ? [{ path: ['plan', 'pod'], pod: plan.pod, criticalSize: leastSize }] : []),
    ],
    stresses: [
      { path: ['maxStress'], maxStress: input.maxStress },
      ...usage.flatMap(({ maxStress }, row) => (maxStress ? { path: ['usage', row, 'maxStress'], maxStress } : [])),
    ],
  };
}
