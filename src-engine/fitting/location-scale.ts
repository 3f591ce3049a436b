import { refuse } from '../messages/message';
import { extent } from '../numerics/statistics';
import type { Progress } from '../progress';
import { estimator, type Estimate } from './estimate';
import type { Family } from './families';
import { maximise, type Knowledge } from './likelihood';

/** Values, of which some may be only bounds. */
export interface Sample {
  values: number[];
  knowledge: Knowledge[];
}

/** y = `location` + `slope` · x + `scale` · ε, with ε from a standard family. */
export interface LinearModel {
  location: number;
  slope: number;
  scale: number;
}

export interface ModelFit {
  model: LinearModel;
  estimate: (quantity: (model: LinearModel) => number) => Estimate;
}

export const exactValues = ({ values, knowledge }: Sample): number[] =>
  values.filter((_, i) => knowledge[i] === 'exact');

/** Maps the values onto −1 … 1, which keeps the information matrix well conditioned. */
export function standardised(values: number[]): { centre: number; spread: number; scores: number[] } {
  const [least, greatest] = extent(values);
  const [centre, spread] = [(least + greatest) / 2, (greatest - least) / 2];
  if (!(spread > 1e-12 * Math.abs(centre))) refuse('all-equal', {}, ['data']);
  return { centre, spread, scores: values.map((value) => (value - centre) / spread) };
}

/** With no scatter among the measured values, only a bound that contradicts them keeps the scale above 0. */
function checkIdentifiable(sample: Sample): void {
  const [least, greatest] = extent(exactValues(sample));
  if (least > greatest) refuse('all-censored', {}, ['data']);
  const beyond = (value: number, i: number): boolean =>
    sample.knowledge[i] === 'at-most' ? value < least : value > least;
  if (least === greatest && !sample.values.some(beyond)) refuse('all-equal', {}, ['data']);
}

/** Maximum likelihood with censoring on either side. Without `predictors`, the slope is 0. */
export function fitLinearModel(family: Family, sample: Sample, progress: Progress, predictors?: number[]): ModelFit {
  checkIdentifiable(sample);
  const y = standardised(sample.values);
  const x = predictors && standardised(predictors);
  const terms = [y.scores, y.scores.map(() => -1), ...(x ? [x.scores.map((score) => -score)] : [])];
  const likelihood = { family, knowledge: sample.knowledge, terms, precision: 0 };
  const { parameters, covariance } = maximise(likelihood, [2, 0, 0].slice(0, terms.length), progress);

  const modelOf = ([precision, shift, tilt]: number[]): LinearModel => {
    const scale = y.spread / precision;
    const slope = x ? (tilt * scale) / x.spread : 0;
    return { scale, slope, location: y.centre + shift * scale - slope * (x?.centre ?? 0) };
  };
  const estimate = estimator(parameters, covariance);
  return { model: modelOf(parameters), estimate: (quantity) => estimate((moved) => quantity(modelOf(moved))) };
}
