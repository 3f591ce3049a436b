import type { Analysis } from '../analysis';
import type { Roster, RosterSummary } from './result';
import { readRoster } from './roster';
import { tailNumbersSchema, type TailNumbersCase } from './schema';

export const tailNumbersAnalysis: Analysis<TailNumbersCase, Roster, RosterSummary, null> = {
  schema: tailNumbersSchema,
  dimensions: {},
  run: readRoster,
  summarise: ({ kind, asOf, years }) => ({ kind, asOf, years }),
  pictures: () => null,
};
