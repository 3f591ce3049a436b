import { Matrix } from 'ml-matrix';
import { normalQuantile } from '../numerics/normal';
import { CONFIDENCE, type Interval } from './result';

/** Also the one-sided 95 % point. */
export const INTERVAL_SCORE = normalQuantile((1 + CONFIDENCE) / 2);

export interface Estimate {
  value: number;
  interval: Interval;
}

/** A function of the fitted parameters, with its interval by the delta method. */
export type Estimator = (quantity: (parameters: number[]) => number) => Estimate;

export function estimator(parameters: number[], covariance: Matrix, score = INTERVAL_SCORE): Estimator {
  return (quantity) => {
    const gradient = parameters.map((_, j) => {
      const step = 1e-4 * Math.sqrt(covariance.get(j, j));
      const moved = (by: number): number => quantity(parameters.map((each, k) => (k === j ? each + by : each)));
      return step > 0 ? (moved(step) - moved(-step)) / (2 * step) : 0;
    });
    const variance = Matrix.rowVector(gradient).mmul(covariance).mmul(Matrix.columnVector(gradient)).get(0, 0);
    const [value, margin] = [quantity(parameters), score * Math.sqrt(Math.max(0, variance))];
    return { value, interval: [value - margin, value + margin] };
  };
}

/** The estimate of e^x from that of x. An interval too wide for a number ends at the largest. */
export function exponentiated({ value, interval }: Estimate): Estimate {
  const exp = (x: number): number => Math.min(Math.exp(x), Number.MAX_VALUE);
  return { value: exp(value), interval: [exp(interval[0]), exp(interval[1])] };
}
