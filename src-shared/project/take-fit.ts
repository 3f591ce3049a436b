import type { FitInputs } from '../../src-engine/fitting/result';
import { convertDraft } from '../../src-engine/input/conversion';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import type { FitOrigin } from '../../src-engine/input/fields';
import { inSI, type Units } from '../../src-engine/input/units';
import { roles, type Role } from '../../src-engine/risk/roles';
import type { InputStatus } from './provenance';
import { listOf, unitsIn, without } from './drafts';
import { roundedInput, roundedNumber } from './fitted-digits';
import { applyChanges, type Change, type Dataset, type Edit, type Project, type StoredCase } from './model';
import { changeTies, tiesOf, withDetectableSize, withLogRate } from './ties';

/** A fit's current values, with the record of their origin. The call `fitOffer` answers one. */
export interface FitOffer {
  origin: FitOrigin & { caseId: string };
  units: Units;
  inputs: FitInputs;
  /** A POD's a90/95, where its data bound one. */
  detectableSize?: number;
  /** That of the fit's data. */
  status?: InputStatus;
}

/** The field of `FitInputs` that fills each role. */
const offeredAs = {
  flaw: 'initialFlaw',
  toughness: 'toughness',
  maxStress: 'maxStress',
  growth: 'growth',
  geometry: 'geometry',
  pod: 'pod',
} as const satisfies Record<Role, keyof FitInputs>;

/** The inputs that are plain numbers of a case. Their origins are kept in its `sources`. */
const plainNumbers = ['flightHours', 'growthScatter'] as const;

/** The inputs of a fit that a section can take. */
export const takeableInputs = [...Object.values(offeredAs), ...plainNumbers] as const;
export type TakeableInput = (typeof takeableInputs)[number];

/** A configuration or a usage period, by its place in a section. */
export type LifePart = readonly [list: 'configurations' | 'usage', index: number];

/** The inputs of a fit that each can take. */
export const partInputs: Record<LifePart[0], TakeableInput[]> = {
  configurations: ['initialFlaw', 'growth', 'geometry'],
  usage: ['maxStress'],
};

export interface FitTarget {
  /** The sections that take the values. With none, the values only become datasets. */
  caseIds: string[];
  /** By default, all that the fit offers. */
  inputs?: TakeableInput[];
  /** Where a flaw distribution goes; by default, to `initialFlaw`. */
  flawField?: 'initialFlaw' | 'repairFlaw';
  /** What takes the values in place of the section itself. */
  part?: LifePart;
}

/** Leaves room for a number within a name's 200 characters. */
const MAX_STEM = 190;

/** The analyst's note on an earlier value is kept. */
function sourceFor({ origin, status }: FitOffer, earlier: Draft = {}): Draft {
  return { ...without(earlier, ['status']), ...(status && { status }), fit: origin };
}

function offered({ inputs, units }: FitOffer, role: Role, to: Units): Draft | undefined {
  const input = inputs[offeredAs[role]];
  return input && roundedInput(convertDraft(input, roles[role], units, to));
}

function offeredNumber({ inputs }: FitOffer, field: string): number | undefined {
  const value = (inputs as Partial<Draft>)[field];
  return typeof value === 'number' ? roundedNumber(value) : undefined;
}

function offeredRate({ inputs: { logRate } }: FitOffer): Draft | undefined {
  return logRate && { ...logRate, mean: roundedNumber(logRate.mean), sd: roundedNumber(logRate.sd) };
}

function offeredSize({ detectableSize, units }: FitOffer, to: Units): number | undefined {
  return detectableSize && roundedNumber((detectableSize * inSI('length', units)) / inSI('length', to));
}

function offeredField(offer: FitOffer, field: string, units: Units): Json | undefined {
  if (field === 'detectableSize') return offeredSize(offer, units);
  return field === 'logRate' ? offeredRate(offer) : offeredNumber(offer, field);
}

function changing(offer: FitOffer, stored: StoredCase, draft: Draft): Edit {
  const value = { ...stored, draft };
  return { label: { action: 'change', subject: offer.origin.name }, changes: [{ type: 'case', id: stored.id, value }] };
}

/** The edit that gives a section's damage-tolerance rule a fit's a90/95; `null` if it has none. */
export function takeDetectableSize(offer: FitOffer, stored: StoredCase): Edit | null {
  const size = offeredSize(offer, unitsIn(stored.draft) ?? offer.units);
  return size === undefined ? null : changing(offer, stored, withDetectableSize(stored.draft, size, sourceFor(offer)));
}

/** The edit that gives a fleet inspection programme a fit's growth rate; `null` if it has none per hour. */
export function takeLogRate(offer: FitOffer, stored: StoredCase): Edit | null {
  const rate = offeredRate(offer);
  return rate ? changing(offer, stored, withLogRate(stored.draft, rate, sourceFor(offer))) : null;
}

/** A value that the fit no longer offers, as after a change of model, keeps its numbers and stays outdated. */
function refreshed(offer: FitOffer, project: Project): Change[] {
  return changeTies(project, (holder) => (tie) => {
    const { caseId, basis, result } = tie.origin;
    if (caseId !== offer.origin.caseId) return undefined;
    if (basis === offer.origin.basis && result === offer.origin.result && tie.source.status === offer.status)
      return undefined;
    const units = 'role' in holder ? holder.units : (unitsIn(holder.draft) ?? offer.units);
    const value = tie.role ? offered(offer, tie.role, units) : offeredField(offer, tie.field, units);
    return value === undefined ? undefined : { value, source: sourceFor(offer, tie.source) };
  });
}

/** The one edit that gives a fit's new values to all that was taken from it; `null` if it has none to give. */
export function updateFromFit(offer: FitOffer, project: Project): Edit | null {
  const changes = refreshed(offer, project);
  return changes.length > 0 ? { label: { action: 'change', subject: offer.origin.name }, changes } : null;
}

function datasetFor(offer: FitOffer, role: Role, input: Draft, project: Project, newId: () => string): Dataset {
  const sameRole = Object.values(project.datasets).filter((dataset) => dataset.role === role);
  const taken = sameRole.find((dataset) => tiesOf(dataset).some(({ origin }) => origin.caseId === offer.origin.caseId));
  if (taken) return taken;
  const stem = offer.origin.name.slice(0, MAX_STEM) || offer.origin.model;
  const names = new Set(sameRole.map((dataset) => dataset.name));
  let name = stem;
  for (let number = 2; names.has(name); number++) name = `${stem} (${number})`;
  return { id: newId(), name, role, units: offer.units, draft: { ...input, source: sourceFor(offer) } };
}

function linking(draft: Draft, { id, role }: Dataset, { flawField = 'initialFlaw', part }: FitTarget): Draft {
  const link = { datasetId: id };
  if (part) {
    const [list, index] = part;
    const linked = (entry: Draft): Draft => ({ ...without(entry, ['stressShare']), [role]: link });
    return { ...draft, [list]: listOf(draft[list]).map((entry, i) => (i === index ? linked(entry) : entry)) };
  }
  if (role !== 'pod') return { ...draft, [role === 'flaw' ? flawField : role]: link };
  const withPod = (inspection: Json): Json => (isDraft(inspection) ? { ...inspection, pod: link } : inspection);
  return {
    ...draft,
    ...(Array.isArray(draft.inspections) && { inspections: draft.inspections.map(withPod) }),
    ...(isDraft(draft.plan) && { plan: withPod(draft.plan) }),
  };
}

/**
 * The one edit that takes a fit's values into sections. Each input becomes a dataset, or updates the one that the fit
 * has already; a POD goes to every inspection of a section, and to its plan.
 * All else that follows the fit is brought up to date too.
 * It is `null` if there is nothing to take.
 */
export function takeFit(offer: FitOffer, target: FitTarget, project: Project, newId: () => string): Edit | null {
  const wanted = (input: TakeableInput): boolean =>
    [target.inputs, target.part && partInputs[target.part[0]]].every((allowed) => allowed?.includes(input) ?? true);
  const updates = refreshed(offer, project);
  const updated = applyChanges(project, updates);
  const datasets = (Object.keys(offeredAs) as Role[]).flatMap((role) => {
    const input = wanted(offeredAs[role]) && offered(offer, role, offer.units);
    return input ? [datasetFor(offer, role, input, updated, newId)] : [];
  });
  const sections = target.caseIds.map((id): Change => {
    let draft = datasets.reduce((linked, dataset) => linking(linked, dataset, target), updated.cases[id].draft);
    for (const field of plainNumbers.filter(wanted)) {
      const value = offeredNumber(offer, field);
      if (value === undefined) continue;
      const sources = isDraft(draft.sources) ? draft.sources : {};
      draft = { ...draft, [field]: value, sources: { ...sources, [field]: sourceFor(offer) } };
    }
    return { type: 'case', id, value: { ...updated.cases[id], draft } };
  });
  const changes = [
    ...updates,
    ...datasets.map((value): Change => ({ type: 'dataset', id: value.id, value })),
    ...sections,
  ];
  return changes.length > 0 ? { label: { action: 'change', subject: offer.origin.name }, changes } : null;
}
