import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { sourceSchema, type FitOrigin } from '../../src-engine/input/fields';
import { roleOfField, type Role } from '../../src-engine/risk/roles';
import { asDraft } from './drafts';
import type { Change, Dataset, Project, StoredCase } from './model';

/** A value that was taken from a fit: an input with a role, or a plain number, `detectableSize` or `logRate` of a case. */
export type Tie = { origin: FitOrigin; source: Draft } & (
  { role: Role; value: Draft } | { role: null; field: string; value: Json }
);

/** Answers the tie's new value and source, or nothing to leave it. */
export type TieChange = (tie: Tie) => { value: Json; source: Draft } | undefined;

/** The fit that a `source` names, whether or not the tie has been cut. */
export function originIn(source: unknown): FitOrigin | undefined {
  return isDraft(source) && source.fit ? sourceSchema.shape.fit.safeParse(source.fit).data : undefined;
}

function mapInput(input: Draft, role: Role, change: TieChange): Draft {
  const { source, ...value } = input;
  const origin = originIn(source);
  const next = origin && !origin.cut && isDraft(source) && change({ origin, source, role, value });
  return next && isDraft(next.value) ? { ...next.value, source: next.source } : input;
}

function mapInputs(value: Json, change: TieChange, role?: Role): Json {
  if (typeof value !== 'object' || value === null) return value;
  if (role && isDraft(value)) return mapInput(value, role, change);
  const entries = Object.entries(value);
  const mapped = entries.map(([name, entry]) => mapInputs(entry, change, roleOfField[name]));
  if (mapped.every((entry, i) => entry === entries[i][1])) return value;
  return Array.isArray(value) ? mapped : Object.fromEntries(entries.map(([name], i) => [name, mapped[i]]));
}

/** A fleet's draft with a fit's rate, which comes with the number of cracks that it was measured on. */
export function withLogRate(draft: Draft, { testCracks, ...rate }: Draft, source: Draft): Draft {
  return { ...draft, logRate: { ...rate, source }, testCracks };
}

function mapLogRate(draft: Draft, change: TieChange): Draft {
  if (!isDraft(draft.logRate)) return draft;
  const { source, ...rate } = draft.logRate;
  const origin = originIn(source);
  if (!origin || origin.cut || !isDraft(source)) return draft;
  const value = { ...rate, testCracks: draft.testCracks ?? 1 };
  const next = change({ origin, source, role: null, field: 'logRate', value });
  return next && isDraft(next.value) ? withLogRate(draft, next.value, next.source) : draft;
}

/** A section's draft with a POD fit's a90/95. */
export function withDetectableSize(draft: Draft, detectableSize: Json, source: Draft): Draft {
  return { ...draft, damageTolerance: { ...asDraft(draft.damageTolerance), detectableSize, source } };
}

function mapDetectableSize(draft: Draft, change: TieChange): Draft {
  const { source, detectableSize: value = null } = asDraft(draft.damageTolerance);
  const origin = originIn(source);
  if (!origin || origin.cut || !isDraft(source)) return draft;
  const next = change({ origin, source, role: null, field: 'detectableSize', value });
  return next ? withDetectableSize(draft, next.value, next.source) : draft;
}

/** A case's draft with its own uncut ties changed; links are not followed. It is the same object if none changes. */
export function mapCaseTies(draft: Draft, change: TieChange): Draft {
  let result = mapDetectableSize(mapLogRate(mapInputs(draft, change) as Draft, change), change);
  let sources = isDraft(draft.sources) ? draft.sources : {};
  for (const [field, source] of Object.entries(sources)) {
    const origin = originIn(source);
    if (!origin || origin.cut || !isDraft(source)) continue;
    const next = change({ origin, source, role: null, field, value: draft[field] ?? null });
    if (!next) continue;
    sources = { ...sources, [field]: next.source };
    result = { ...result, [field]: next.value, sources };
  }
  return result;
}

/** The record with its ties changed; the same object if none changes. */
function mapTies<Holder extends StoredCase | Dataset>(holder: Holder, change: TieChange): Holder {
  const record: StoredCase | Dataset = holder;
  if ('role' in record && record.role === 'records') return holder;
  const draft =
    'role' in record ? mapInput(record.draft, record.role as Role, change) : mapCaseTies(record.draft, change);
  return draft === holder.draft ? holder : { ...holder, draft };
}

const found = new WeakMap<Draft, Tie[]>();

/** The uncut ties that a case or a dataset holds itself. */
export function tiesOf(holder: StoredCase | Dataset): Tie[] {
  const known = found.get(holder.draft);
  if (known) return known;
  const ties: Tie[] = [];
  mapTies(holder, (tie) => void ties.push(tie));
  found.set(holder.draft, ties);
  return ties;
}

/** A tie as it is, but for some fields of its origin. */
export const withOrigin = ({ value, source }: Tie, fit: FitOrigin): ReturnType<TieChange> => ({
  value,
  source: { ...source, fit },
});

/** The changes that alter the ties throughout a project. */
export function changeTies(project: Project, changeIn: (holder: StoredCase | Dataset) => TieChange): Change[] {
  const changed = <Holder extends StoredCase | Dataset>(holders: Record<string, Holder>): Holder[] =>
    Object.values(holders)
      .filter((holder) => tiesOf(holder).length > 0)
      .map((holder) => mapTies(holder, changeIn(holder)))
      .filter((holder) => holder !== holders[holder.id]);
  return [
    ...changed(project.datasets).map((value): Change => ({ type: 'dataset', id: value.id, value })),
    ...changed(project.cases).map((value): Change => ({ type: 'case', id: value.id, value })),
  ];
}
