import type { FitResult } from '../../../src-engine/fitting/result';
import { convertDraft } from '../../../src-engine/input/conversion';
import type { Draft, Json } from '../../../src-engine/input/draft';
import { unitsSchema } from '../../../src-engine/input/units';
import type { Message } from '../../../src-engine/messages/message';
import { parisCaseSchema } from '../../../src-engine/studies/paris-life/schema';
import { asDraft, without } from '../../../src-shared/project/drafts';
import type { TableReference } from '../../../src-shared/project/table-reference';
import { bind, type Binding } from '../../components/fields/binding';
import { rowsOf } from '../../components/fields/table/rows';
import { unitsOf } from '../../inputs/new-draft';

const COLUMNS = ['stress', 'cycles'];

export const levelRows = (spectrum: Json | undefined): Json[] =>
  Array.isArray(spectrum) ? spectrum.map((level) => COLUMNS.map((name) => asDraft(level)[name] ?? null)) : [];

/** The levels as the table editor knows them: `rows` of two cells, where the case has named fields. */
export function levelTable(spectrum: Binding, rows: Json[]): Binding {
  const inCell = (problem: Message): Message => ({
    ...problem,
    path: problem.path?.map((step, i) => (i === 2 ? COLUMNS.indexOf(String(step)) : step)),
  });
  const save = (draft: Draft, typedAt?: string): void => {
    const levels = rowsOf(draft.spectrum, COLUMNS.length).map(([stress, cycles]) => ({ stress, cycles }));
    const value = levels.length > 0 ? levels : undefined;
    if (typedAt === undefined) spectrum.set(value);
    else spectrum.type(value, [typedAt]);
  };
  const draft: Draft = rows.length > 0 ? { spectrum: rows } : {};
  return bind({ draft, problems: spectrum.problems.map(inCell), save }).at('spectrum');
}

/** The study with no loads, and no word of where they came from. */
export function withoutLoads(study: Draft): Draft {
  const sources = without(asDraft(study.sources), ['spectrum']);
  return { ...without(study, ['spectrum', 'data', 'column', 'stressUnit', 'flightHours']), sources };
}

/** The study with a copy of a growth-curve fit's count, in its own units. */
export function withFitSpectrum(study: Draft, { spectrum, units }: FitResult, source: Draft): Draft {
  if (!spectrum || !units) return study;
  const rest = withoutLoads(study);
  return {
    ...rest,
    ...convertDraft({ spectrum: spectrum.levels }, parisCaseSchema, units, unitsOf(study)),
    flightHours: spectrum.hours,
    sources: { ...asDraft(rest.sources), spectrum: source },
  };
}

/** The study linked to a stress history. Only the analyst knows the hours that it stands for, and a unit that it does not state. */
export function withHistory(study: Draft, datasetId: string, { name, unit }: TableReference['columns'][number]): Draft {
  const stressUnit = unitsSchema.shape.stress.options.find((each) => each.toLowerCase() === unit?.toLowerCase());
  return { ...withoutLoads(study), data: { datasetId }, column: name, stressUnit: stressUnit ?? null };
}
