import { exceedance } from '../../distributions/gumbel';
import type { Piecewise } from '../../numerics/piecewise';
import { fitPiecewise, fitTogether } from '../../numerics/piecewise-fit';
import { firstIndex } from '../../numerics/search';
import type { Fate, LoadInputs, Loads } from './loads';

/** P(a) = ∫ (1 − H(k / g(a))) f_K(k) dk: the chance that one flight breaks a crack (Woch's equation 13). */
function flightFailure({ maxStress, toughness }: LoadInputs, factor: number): number {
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

/** The papers' model: every crack below the critical size counts at every flight, whatever it has met before. */
export class LincolnLoads implements Loads {
  readonly removesBroken = false;
  private readonly answer: Fate = { flow: 0, lost: 0, alive: 1 };

  private constructor(
    readonly flow: Piecewise,
    readonly lost: Piecewise,
  ) {}

  static tabulate(inputs: LoadInputs): LincolnLoads {
    const { crack, flightHours, breaks, resolution } = inputs;
    const flow = fitPiecewise(
      (age) => flightFailure(inputs, crack.factorAt(age)) / flightHours,
      breaks,
      resolution.fit,
    );
    const lostBefore = [0];
    for (let panel = 0; panel < flow.count; panel++) {
      lostBefore.push(lostBefore[panel] + flow.integralWithin(panel, flow.breaks[panel], flow.breaks[panel + 1]));
    }
    const sample = (age: number, values: Float64Array): void => {
      const panel = flow.panelAt(age);
      values[0] = flow.within(panel, age);
      values[1] = lostBefore[panel] + flow.integralWithin(panel, flow.breaks[panel], age);
    };
    const [refined, lost] = fitTogether(sample, 2, flow.breaks, resolution.fit);
    return new LincolnLoads(refined, lost);
  }

  atSpeed(speed: number): LincolnLoads {
    return new LincolnLoads(this.flow, this.lost.scaled(1 / speed, -1));
  }

  fate(birth: number, age: number, panel: number): Fate {
    this.answer.flow = this.flow.within(panel, age);
    this.answer.lost = this.lost.within(panel, age) - this.lost.at(birth);
    return this.answer;
  }
}
