import { Column, completeRows } from '../../fitting/columns';
import { rainflow, type Cycle } from '../../fracture/rainflow';
import { levelsOf, type Level } from '../../fracture/spectrum-levels';
import { unclosedMessages } from '../../fracture/unclosed-history';
import { stressFactor } from '../../input/column-units';
import { refuse, type Message } from '../../messages/message';
import { extent, sum } from '../../numerics/statistics';
import type { WeighedLevel } from './result';
import { isLoaded, type ParisCase } from './schema';

/** The case's levels: as given, or counted from its stress history. */
export function levelsIn(study: ParisCase): { levels: Level[]; messages: Message[] } {
  const { spectrum = [], data, column, units, stressUnit } = study;
  if (!data || column === undefined) return { levels: spectrum, messages: [] };
  const stresses = new Column(data, column, 'column');
  const { rows, messages } = completeRows([stresses], 0);
  const scale = stressFactor('stress', stressUnit, units);
  const history = rows.map((row) => scale * stresses.number(row));
  const cycles = rainflow(history);
  if (cycles.length === 0) refuse('no-cycles', {}, ['data']);
  const [valley, peak] = extent(history);
  const largest = peak - valley;
  const growthBy = (own: Cycle[]): number =>
    sum(own.map((cycle) => cycle.count * ((cycle.peak - cycle.valley) / largest) ** study.m));
  return { levels: levelsOf(cycles, largest), messages: [...messages, ...unclosedMessages(history, cycles, growthBy)] };
}

export interface Moments {
  /** The loaded levels, largest first. */
  levels: WeighedLevel[];
  cycles: number;
  /** The constant range that gives the same mean growth: E[σᵐ] to the power 1/m. */
  equivalentStress: number;
  /** E[σ²ᵐ] / E[σᵐ]². */
  omega: number;
}

/** Stresses are taken as shares of the largest, so that no power overflows. At least one level must be loaded. */
export function momentsOf(spectrum: Level[], m: number): Moments {
  const loaded = spectrum.filter(isLoaded).sort((a, b) => b.stress - a.stress);
  const largest = loaded[0].stress;
  const weight = ({ stress, cycles }: Level, power: number): number => cycles * (stress / largest) ** power;
  const [cycles, first, second] = [0, m, 2 * m].map((power) => sum(loaded.map((level) => weight(level, power))));
  return {
    levels: loaded.map((level) => ({ ...level, share: weight(level, m) / first })),
    cycles,
    equivalentStress: largest * (first / cycles) ** (1 / m),
    omega: (second / first) * (cycles / first),
  };
}
