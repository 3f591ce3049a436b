import { exceedance } from '../../distributions/gumbel';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise, fitTogether } from '../../numerics/piecewise-fit';
import { firstIndex } from '../../numerics/search';
import type { LoadInputs } from './load-inputs';
import type { Fate, Harm, Loads } from './loads';

/** P(a) = ∫ (1 − H(k / g(a))) f_K(k) dk: the chance that one flight breaks a crack (Woch's equation 13). */
export function flightFailure(
  { maxStress, toughness }: Pick<LoadInputs, 'maxStress' | 'toughness'>,
  factor: number,
): number {
  const { values, weights, below, above } = toughness;
  const certain = (maxStress.location - 4 * maxStress.scale) * factor;
  let node = firstIndex(values.length, (i) => values[i] > certain);
  let sum = below[node];
  for (; node < values.length; node++) {
    const chance = exceedance(maxStress, values[node] / factor);
    sum += weights[node] * chance;
    if (chance * above[node] <= 1e-9 * sum + 1e-45) break;
  }
  return sum;
}

class LincolnHarm implements Harm {
  private readonly answer: Fate = { flow: 0, lost: 0, alive: 1 };

  constructor(
    readonly flow: Piecewise,
    readonly lost: Piecewise,
    private readonly speed: number,
  ) {}

  fate(start: number, age: number, panel: number): Fate {
    this.answer.flow = this.flow.within(panel, age);
    this.answer.lost = (this.lost.within(panel, age) - this.lost.at(start)) / this.speed;
    return this.answer;
  }

  exposuresAfter(): undefined {
    return undefined;
  }
}

/**
 * The papers' model: every crack below the critical size counts at every flight, whatever it has met before. Its flow
 * is P(a(τ)) / t̄, and it has lost the integral of that over its ages, divided by its speed.
 */
export function lincolnLoads(inputs: LoadInputs): Loads {
  const { crack, flightHours, breaks, resolution } = inputs;
  const rate = fitPiecewise((age) => flightFailure(inputs, crack.factorAt(age)) / flightHours, breaks, resolution.fit);
  const lostBefore = [0];
  for (let panel = 0; panel < rate.count; panel++) {
    lostBefore.push(lostBefore[panel] + rate.integralWithin(panel, rate.breaks[panel], rate.breaks[panel + 1]));
  }
  const sample = (age: number, values: Float64Array): void => {
    const panel = rate.panelAt(age);
    values[0] = rate.within(panel, age);
    values[1] = lostBefore[panel] + rate.integralWithin(panel, rate.breaks[panel], age);
  };
  const [flow, lost] = fitTogether(sample, 2, rate.breaks, resolution.fit);
  return (speed) => new LincolnHarm(flow, lost, speed);
}
