import type { Flaw } from '../../distributions/schema';
import { Crack } from '../../fracture/crack';
import { InputError, type FieldPath } from '../../messages/message';
import type { RiskCase } from '../schema';
import { AS_BUILT, type Configuration, type Repair } from './schema';

/** A flaw, with the field that gives it. */
export interface GivenFlaw {
  flaw: Flaw;
  path: FieldPath;
}

/** What a found crack of at most `upTo` becomes. */
export interface Renewal extends GivenFlaw {
  upTo: number;
  /** A place in the list of structures. */
  to: number;
}

/** A state of the structure, with all that it takes from the case written in. */
export interface Structure {
  name: string;
  crack: Crack;
  /** Of a new part, or of one that is modified with its cracks removed. */
  born: GivenFlaw;
  /** By rising size. The last has no limit. */
  renewals: Renewal[];
}

function crackOf(input: RiskCase, asBuilt: Crack, own: Configuration, at: FieldPath): Crack {
  const { growth = input.growth, geometry = input.geometry, criticalSize } = own;
  if (!own.growth && !own.geometry && criticalSize === undefined) return asBuilt;
  try {
    return new Crack({ ...input, growth, geometry, criticalSize });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((each) => ({ ...each, path: [...at, ...(each.path ?? [])] })));
  }
}

/** As built, and then each configuration. Those with the case's tables and critical size share its `Crack`. */
export function structuresOf(input: RiskCase): Structure[] {
  const { configurations = [], repairFlaw } = input;
  const asBuilt = new Crack(input);
  const states = [
    {
      name: AS_BUILT,
      crack: asBuilt,
      born: { flaw: input.initialFlaw, path: ['initialFlaw'] },
      repairs: input.repairs,
    },
    ...configurations.map((own, row) => ({
      name: own.name,
      crack: crackOf(input, asBuilt, own, ['configurations', row]),
      born: { flaw: own.flaw, path: ['configurations', row, 'flaw'] },
      repairs: own.repairs ?? input.repairs,
    })),
  ];
  const renewal = ({ upTo = Infinity, to: name }: Repair): Renewal => {
    const to = states.findIndex((state) => state.name === name);
    return { upTo, to, ...states[to].born };
  };
  return states.map(({ repairs, ...state }, to) => {
    const inPlace = repairFlaw ? { flaw: repairFlaw, path: ['repairFlaw'] } : state.born;
    return { ...state, renewals: repairs?.length ? repairs.map(renewal) : [{ upTo: Infinity, to, ...inPlace }] };
  });
}

export const hasRepairs = ({ repairs, configurations = [] }: RiskCase): boolean =>
  [repairs, ...configurations.map((own) => own.repairs)].some((each) => each?.length);
