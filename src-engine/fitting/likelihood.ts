import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { refuse } from '../messages/message';
import type { Progress } from '../progress';
import type { Family } from './families';

/** What is known of a value: itself, or only that it is at most, or at least, this. */
export type Knowledge = 'exact' | 'at-most' | 'at-least';

/** Observations whose standard scores are linear in the parameters θ: z = `offset` + Σ θⱼ `terms[j]`. */
export interface Likelihood {
  family: Family;
  knowledge: Knowledge[];
  terms: number[][];
  offset?: number;
  /** Which parameter is 1/σ. Each exact observation adds its logarithm. */
  precision?: number;
}

export interface Maximum {
  parameters: number[];
  logLikelihood: number;
  /** The inverse of the observed information. */
  covariance: Matrix;
}

interface Expansion {
  value: number;
  gradient: number[];
  information: number[][];
}

function expand({ family, knowledge, terms, offset = 0, precision }: Likelihood, parameters: number[]): Expansion {
  const size = parameters.length;
  const gradient = parameters.map(() => 0);
  const information = parameters.map(() => parameters.map(() => 0));
  let value = 0;
  let exact = 0;
  for (let i = 0; i < knowledge.length; i++) {
    let z = offset;
    for (let j = 0; j < size; j++) z += parameters[j] * terms[j][i];
    let slope = family.slope(z);
    let curvature: number;
    if (knowledge[i] === 'exact') {
      value += family.logDensity(z);
      curvature = family.curvature(z);
      exact++;
    } else {
      const below = knowledge[i] === 'at-most';
      const logChance = below ? family.logCdf(z) : family.logSurvival(z);
      const ratio = (below ? 1 : -1) * Math.exp(family.logDensity(z) - logChance);
      value += logChance;
      curvature = ratio === 0 ? 0 : ratio * (slope - ratio);
      slope = ratio;
    }
    for (let j = 0; j < size; j++) {
      gradient[j] += slope * terms[j][i];
      for (let k = 0; k <= j; k++) information[j][k] -= curvature * terms[j][i] * terms[k][i];
    }
  }
  if (precision !== undefined) {
    value += exact * Math.log(parameters[precision]);
    gradient[precision] += exact / parameters[precision];
    information[precision][precision] += exact / parameters[precision] ** 2;
  }
  for (let j = 0; j < size; j++) for (let k = 0; k < j; k++) information[k][j] = information[j][k];
  return { value, gradient, information };
}

const MAX_STEPS = 200;
/** The terms are of order 1, so a parameter beyond this is running off to infinity. */
const RUNAWAY = 1e9;

/** Newton's method with step halving. The likelihood is concave, so it finds the maximum if there is one. */
export function maximise(likelihood: Likelihood, start: number[], progress: Progress): Maximum {
  let parameters = start;
  let here = expand(likelihood, parameters);
  for (let step = 0; step < MAX_STEPS && parameters.every((each) => Math.abs(each) < RUNAWAY); step++) {
    progress(step / (step + 4));
    const factors = new CholeskyDecomposition(here.information.map((row) => row.map((entry) => entry || 0)));
    if (!factors.isPositiveDefinite()) break;
    const move = factors.solve(Matrix.columnVector(here.gradient)).getColumn(0);
    if (move.every((change, j) => Math.abs(change) <= 1e-9 * (1 + Math.abs(parameters[j])))) {
      const covariance = factors.solve(Matrix.eye(start.length));
      // On a plateau the steps vanish too, but there the data fix nothing.
      if (!covariance.diag().every((variance, j) => Math.sqrt(variance) < 1e3 * (1 + Math.abs(parameters[j])))) break;
      return { parameters, logLikelihood: here.value, covariance };
    }
    const [from, least] = [parameters, here.value - 1e-11 * (1 + Math.abs(here.value))];
    let share = 1;
    do {
      parameters = from.map((each, j) => each + share * move[j]);
      here = expand(likelihood, parameters);
      share /= 2;
    } while (!(here.value >= least) && share > 1e-12);
    if (!(here.value >= least)) break;
  }
  return refuse('no-convergence', {}, ['data']);
}
