import type { Gumbel } from '../../distributions/schema';
import { criticalFactor, type Crack } from '../../fracture/crack';
import { sortedDistinct } from '../../numerics/grid';
import { firstIndex } from '../../numerics/search';
import type { RiskCase } from '../schema';

/** A span of crack age over which 1/g is taken as straight. */
interface Chord {
  from: number;
  to: number;
  /** 1/g at `from`. */
  start: number;
  slope: number;
}

/** How far 1/g may bow from a chord, as a share of itself. */
const BOW = 1e-4;
const MAX_HALVINGS = 30;
/** A flight's hazard below e to this power is left out. */
const NEGLIGIBLE = -75;
/** The relative error that the chords may leave in a probability of failure. */
export const HAZARD_ERROR = 1e-3;

function chordsOf(crack: Crack, leastFactor: number): Chord[] {
  const inverse = (age: number): number => 1 / Math.max(leastFactor, crack.factorAt(age));
  const split = (from: number, to: number, halvings: number): Chord[] => {
    // K/σ may step at either end, so the ends are read from just inside.
    const inset = 1e-7 * (to - from);
    const middle = (from + to) / 2;
    const [first, centre, last] = [from + inset, middle, to - inset].map(inverse);
    const bow = centre - (first + last) / 2;
    if (Math.abs(bow) > BOW * centre && halvings < MAX_HALVINGS) {
      return [...split(from, middle, halvings + 1), ...split(middle, to, halvings + 1)];
    }
    // Moved by two thirds of the bow, the chord has the curve's mean.
    return to > from ? [{ from, to, start: first + (2 / 3) * bow, slope: (last - first) / (to - from) }] : [];
  };
  const youngest = crack.growth.ageAt(1e-12 * crack.criticalSize);
  const inner = crack.kinks().filter((age) => age > youngest && age < crack.criticalAge);
  const ages = sortedDistinct([youngest, ...inner, crack.criticalAge]);
  const chords = ages.slice(1).flatMap((to, i) => split(ages[i], to, 0));
  return [{ from: -Number.MAX_VALUE, to: youngest, start: inverse(youngest), slope: 0 }, ...chords];
}

/** ∫h dτ between two ages, up to the critical one, for a crack in material of this toughness under these peak stresses. */
export type LoadHazard = (toughness: number, from: number, to: number, maxStress: Gumbel) => number;

/** The hazard h = exp((B − k/g) / A) / t̄ is an exponential in age along each chord, and is integrated as one. */
export function loadHazard(input: RiskCase, crack: Crack): LoadHazard {
  const chords = chordsOf(crack, 1e-6 * criticalFactor(input));
  const chordAt = (age: number): number => firstIndex(chords.length, (i) => chords[i].to > age);
  // A crack is followed from one stop to the next, so a span mostly starts on the chord where the last one ended.
  let last = 0;
  return (toughness, from, to, { location, scale }) => {
    if (from < chords[last].from || from >= chords[last].to) last = Math.min(chordAt(from), chords.length - 1);
    let sum = 0;
    for (let i = last; i < chords.length; i++) {
      const chord = chords[i];
      const begin = Math.max(from, chord.from);
      const span = Math.min(to, chord.to) - begin;
      if (span <= 0) break;
      last = i;
      const opening = (location - toughness * (chord.start + chord.slope * (begin - chord.from))) / scale;
      const rise = (-toughness * chord.slope * span) / scale;
      const peak = opening + Math.max(0, rise);
      if (peak < NEGLIGIBLE) continue;
      const fall = -Math.abs(rise);
      sum += span * Math.exp(peak) * (fall === 0 ? 1 : Math.expm1(fall) / fall);
    }
    return sum / input.flightHours;
  };
}
