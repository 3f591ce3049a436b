import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import type { FieldPath } from '../../src-engine/messages/message';
import type { Difference } from '../../src-shared/issuing/issued';
import { differenceOf, type Comparison } from './differences';

/** Each engine is within 0.1 % of the truth at a section, and within 1 % with scatter or in what is derived from sections, and within 3 % in the risk of a tracked aircraft. */
export const ACCURACY = { own: 0.002, derived: 0.01, scattered: 0.02, tracked: 0.06 };
/** No accuracy is promised for a smaller risk. */
const SMALLEST_RISK = 1e-25;
const MOST_LISTED = 5;

/** What an engine is free to change: its remarks, its estimates of error, its drawings, and what repeats other fields. */
const incidental = new Set(
  `messages numericalError interpolationError check iterations inputs intervals lambda1 lambda2
   curve curves plots picture sections exceedance bands map rise crack sizeDensity pSet theta medianLife worstByDesign
   contributions counted lacking inputStatuses rank governing hoursLeft date riskRatio timeSpan`.split(/\s+/),
);
/** The fields by which the entries of a list are paired, whatever their order. */
const identities: Partial<Record<string, string[]>> = {
  series: ['time'],
  crossings: ['quantity', 'limit'],
  parameters: ['name'],
  goodness: ['name'],
  aircraft: ['tail'],
  tornado: ['parameter'],
};
const risks = ['lambda', 'sfpof', 'cumulative', 'sfpofAfter', 'peak', 'failureProbability', 'failureRate', 'failures'];
const spans = ['crossings', 'crossing', 'due', 'endOfLife', 'safeLife', 'life', 'growthTime', 'plan'];
const ratings = ['level', 'rating', 'exceeded'];

interface Place {
  path: FieldPath;
  /** The fields on the way, with the names of the entries among them. */
  names: string[];
  tolerance: number;
  /** The recomputed result. */
  whole: Draft;
}

const entriesOf = (value: Json | undefined): Draft[] => (Array.isArray(value) ? value.filter(isDraft) : []);
const gap = (a: number, b: number, least = 0): number => Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b), least);

/** Whether a quantity peaks so near a limit that either side of it is right. */
function isBorderline({ whole, tolerance }: Place, quantity: Json | undefined, limits: Json[]): boolean {
  const peak = isDraft(whole.verdict) && typeof quantity === 'string' ? whole.verdict[quantity] : null;
  const value = isDraft(peak) ? peak.value : null;
  return typeof value === 'number' && limits.some((each) => typeof each === 'number' && gap(each, value) <= tolerance);
}

function isIncidental(field: string, issued: Draft, place: Place): boolean {
  const { names, whole } = place;
  // A flat peak, or one of several equal ones, may be placed anywhere.
  if (field === 'time' && names.includes('verdict')) return true;
  if (field === 'time' && names.includes('crossings')) return isBorderline(place, issued.quantity, [issued.limit]);
  // A planned inspection that moves by a minute passes over an output time.
  if (field === 'series') return 'plan' in whole;
  if (!ratings.includes(field)) return incidental.has(field);
  const limits = entriesOf(whole.crossings).map(({ limit }) => limit);
  return !names.includes('verdict') || isBorderline(place, names.at(-1), limits);
}

/** Whether the present value means more risk than the issued one, where that can be told. A missing time is "never". */
function directionOf(issued: Json, present: Json, { names, path }: Place): Difference['towards'] {
  const [from, to] = [issued ?? Infinity, present ?? Infinity];
  if (typeof from !== 'number' || typeof to !== 'number') return undefined;
  const rising = names.some((name) => risks.includes(name)) || (names.includes('geometry') && path.at(-1) === 1);
  const counted = ['inspections', 'expectedRepairs', 'expectedCost'].some((name) => names.includes(name));
  const falling = names.some((name) => spans.includes(name)) && !counted;
  if (!rising && !falling) return undefined;
  return to > from === rising ? 'more' : 'less';
}

function* inList(issued: Json[], present: Json[], place: Place): Generator<Difference> {
  const { path, names } = place;
  const field = names.at(-1) ?? '';
  const identity = identities[field];
  if (identity) {
    const keyOf = (entry: Json): string => JSON.stringify(identity.map((name) => isDraft(entry) && entry[name]));
    const partners = new Map(present.map((entry) => [keyOf(entry), entry]));
    for (const [i, entry] of issued.entries()) {
      const name = isDraft(entry) && typeof entry.name === 'string' ? [entry.name] : [];
      const partner = partners.get(keyOf(entry));
      const subject = isDraft(entry) ? entry[identity[0]] : null;
      if (partner === undefined || (typeof subject !== 'string' && typeof subject !== 'number')) continue;
      for (const found of corrected(entry, partner, { ...place, path: [...path, i], names: [...names, ...name] })) {
        yield { ...found, subject };
      }
    }
  } else if (issued.length === present.length) {
    for (const [i, entry] of issued.entries()) yield* corrected(entry, present[i], { ...place, path: [...path, i] });
  } else if (field !== 'points') yield differenceOf([...path, 'length'], issued.length, present.length);
}

function* corrected(issued: Json, present: Json | undefined, place: Place): Generator<Difference> {
  const { path, names, tolerance } = place;
  if (issued === present || present === undefined) return;
  if (Array.isArray(issued) && Array.isArray(present)) yield* inList(issued, present, place);
  else if (isDraft(issued) && isDraft(present)) {
    const whole = 'crossings' in present ? present : place.whole;
    for (const [field, value] of Object.entries(issued)) {
      if (isIncidental(field, issued, place)) continue;
      yield* corrected(value, present[field], { tolerance, whole, path: [...path, field], names: [...names, field] });
    }
  } else {
    const life = typeof place.whole.serviceLife === 'number' ? place.whole.serviceLife : 0;
    // Where the risk rises slowly, the least change of it moves a crossing far: so that is judged beside the life.
    const least = names.includes('crossings') ? life : SMALLEST_RISK;
    if (typeof issued === 'number' && typeof present === 'number') {
      const negligible = Math.max(Math.abs(issued), Math.abs(present)) < SMALLEST_RISK;
      if (negligible || gap(issued, present, least) <= tolerance) return;
    }
    yield { ...differenceOf(path, issued, present), towards: directionOf(issued, present, place) };
  }
}

/** The fields whose corrections are listed first, in this order. Of any other field, only the largest is listed. */
const leading = ['verdict', 'parameters', 'crossings', 'aircraft'];
const wrappers = ['total', 'outlook', 'value'];

function mostTelling(all: Difference[]): Difference[] {
  const fieldOf = ({ path }: Difference): string => String(path.find((step) => !wrappers.includes(String(step))));
  const rankOf = (each: Difference): number => [...leading, fieldOf(each)].indexOf(fieldOf(each));
  const weightOf = ({ relative, towards }: Difference): number => (relative ?? 0) + (towards ? 2 : 0);
  const ranked = [...all].sort((a, b) => rankOf(a) - rankOf(b) || weightOf(b) - weightOf(a));
  const listed = new Set<string>();
  const isFirstOfItsField = (each: Difference): boolean => listed.size < listed.add(fieldOf(each)).size;
  const first = ranked.filter((each) => rankOf(each) < 2 || isFirstOfItsField(each)).slice(0, MOST_LISTED);
  // A correction towards more risk is never left off.
  return [...new Set([...first, ...ranked.filter(({ towards }) => towards === 'more').slice(0, 1)])];
}

/** Holds the numbers that another version of the engine issued against the present ones, to the accuracy promised. */
export function compareAcrossEngines(issued: unknown, recomputed: unknown, tolerance: number): Comparison {
  const [before, after] = [issued, recomputed].map((each) => JSON.parse(JSON.stringify(each ?? null)) as Json);
  const all = [...corrected(before, after, { path: [], names: [], tolerance, whole: isDraft(after) ? after : {} })];
  return {
    agreement: all.length > 0 ? 'different' : 'withinTolerance',
    count: all.length,
    differences: mostTelling(all),
  };
}
