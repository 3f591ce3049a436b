import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { inverse, Matrix, solve } from 'ml-matrix';
import type { Point } from '../input/fields';
import { refuse } from '../messages/message';
import { fitLine } from '../numerics/regression';
import { mean, sampleSd, sum } from '../numerics/statistics';
import { estimator, type Estimator } from './estimate';
import { studentScore } from './normal';
import type { FitTerm } from './texts';

export type TransferType = 'linear' | 'quadratic' | 'power';

interface Form {
  names: FitTerm[];
  at: (coefficients: number[], loadFactor: number) => number;
  /** By each coefficient. */
  gradient: (coefficients: number[], loadFactor: number) => number[];
  fit: (points: Point[]) => number[];
}

function polynomial(names: FitTerm[]): Form {
  const powers = (loadFactor: number): number[] => names.map((_, power) => loadFactor ** power);
  return {
    names,
    at: (coefficients, loadFactor) => coefficients.reduceRight((total, each) => total * loadFactor + each, 0),
    gradient: (_, loadFactor) => powers(loadFactor),
    // It is linear in its coefficients, so one QR solution reaches the minimum that Levenberg-Marquardt would approach.
    fit: (points) =>
      solve(new Matrix(points.map(([x]) => powers(x))), Matrix.columnVector(points.map(([, y]) => y))).getColumn(0),
  };
}

const power: Form = {
  names: ['powerFactor', 'powerExponent'],
  at: ([factor, exponent], loadFactor) => factor * loadFactor ** exponent,
  gradient: ([factor, exponent], x) => [x ** exponent, factor * x ** exponent * Math.log(x)],
  fit: (points) => {
    // In units of the mean stress, and from the straight line through the logarithms.
    const unit = mean(points.map(([, y]) => y));
    const logs = points.filter(([, y]) => y / unit > 0).map(([x, y]): Point => [Math.log(x), Math.log(y / unit)]);
    const { intercept, slope } = fitLine(logs);
    if (!Number.isFinite(slope)) refuse('no-convergence', {}, ['transfer']);
    const { parameterValues } = levenbergMarquardt(
      { x: points.map(([x]) => x), y: points.map(([, y]) => y / unit) },
      (coefficients) => (x) => power.at(coefficients, x),
      {
        initialValues: [Math.exp(intercept), slope],
        gradientDifference: 1e-7,
        centralDifference: true,
        errorTolerance: 0,
        maxIterations: 100,
      },
    );
    return [unit * parameterValues[0], parameterValues[1]];
  },
};

export const transferForms: Record<TransferType, Form> = {
  linear: polynomial(['c0', 'c1']),
  quadratic: polynomial(['c0', 'c1', 'c2']),
  power,
};

export interface Transfer {
  coefficients: number[];
  estimate: Estimator;
  rSquared: number;
}

/** The libraries throw when a matrix is singular, which here means that the data do not fix the coefficients. */
function solved(form: Form, points: Point[]): number[] {
  try {
    const coefficients = form.fit(points);
    if (points.every(([x]) => form.gradient(coefficients, x).every(Number.isFinite))) return coefficients;
  } catch (error) {
    if (!/singular|rank deficient|symmetric|positive definite|NaN/.test(String(error))) throw error;
  }
  return refuse('no-convergence', {}, ['transfer']);
}

/** Gauge stress against load factor, by least squares. */
export function fitTransfer(type: TransferType, points: Point[]): Transfer {
  const form = transferForms[type];
  const count = form.names.length;
  if (new Set(points.map(([x]) => x)).size < count) refuse('transfer-too-few', { limit: count }, ['testFlights']);
  const stresses = points.map(([, y]) => y);
  if (new Set(stresses).size < 2) refuse('all-equal', {}, ['testStress']);

  const coefficients = solved(form, points);
  const residuals = points.map(([x, y]) => y - form.at(coefficients, x));
  const jacobian = new Matrix(points.map(([x]) => form.gradient(coefficients, x)));
  const spread = inverse(jacobian.transpose().mmul(jacobian), true);
  const remaining = spread.mmul(jacobian.transpose().mmul(Matrix.columnVector(residuals))).getColumn(0);
  if (
    !remaining.every(
      (step, j) =>
        Math.abs(step) <= 1e-5 * (Math.abs(coefficients[j]) + sampleSd(stresses) * Math.sqrt(spread.get(j, j))),
    )
  ) {
    refuse('no-convergence', {}, ['transfer']);
  }

  const squares = sum(residuals.map((residual) => residual ** 2));
  const freedom = Math.max(1, points.length - count);
  return {
    coefficients,
    estimate: estimator(coefficients, spread.mul(squares / freedom), studentScore(freedom)),
    rSquared: 1 - squares / ((points.length - 1) * sampleSd(stresses) ** 2),
  };
}
