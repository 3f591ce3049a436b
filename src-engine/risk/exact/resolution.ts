import type { Accuracy } from '../../numerics/piecewise-fit';
import { growthSpread, type RiskCase } from '../schema';

/** How finely the integrals are taken. */
export interface Resolution {
  fit: Accuracy;
  /** The step in ln k, as a share of the width of the narrowest feature of the toughness integrand. */
  toughnessStep: number;
  /** The largest change of ln(K/σ) within one step of the hazard's integral. */
  exposureStep: number;
  /** A part of an integral is skipped when it is below this share of the whole. */
  negligible: number;
  /** The most cohorts of a structure that are kept apart, through an inspection and through any other event. */
  cohorts: { inspected: number; carried: number };
  /** The step in the logarithm of the speed, where growth scatters. */
  speedStep: number;
}

export interface Precision {
  /** From coarse to fine. Each serves to estimate the error of the next. */
  resolutions: Resolution[];
  /** The relative error that is promised. */
  promised: number;
  /** The difference between two resolutions at which the finer is kept. */
  agreed: number;
  /** A λ₁ or λ₂ below this share of λ is judged beside that share, and not by itself. */
  minorShare: number;
  /** At how many of the output times two resolutions are compared. */
  probes: number;
}

/** Six decades under the smallest risk that is reported, so that the sum of all that is dropped cannot show. */
const floor = 1e-34;

/** Neighbouring resolutions lay their panels differently, so that neither shares the other's blind spots. */
const cutAt = (level: number): number => (level % 2 === 0 ? 0.57 : 0.5);

const certainGrowth: Precision = {
  promised: 1e-3,
  agreed: 5e-4,
  minorShare: 0,
  probes: 12,
  resolutions: [
    { fit: { relative: 1e-4, floor }, toughnessStep: 1, exposureStep: 0.075, negligible: 3e-5 },
    { fit: { relative: 2e-5, floor }, toughnessStep: 0.85, exposureStep: 0.05, negligible: 1e-5 },
    { fit: { relative: 2e-6, floor }, toughnessStep: 0.6, exposureStep: 0.02, negligible: 1e-6 },
    { fit: { relative: 3e-7, floor }, toughnessStep: 0.35, exposureStep: 0.006, negligible: 1e-8 },
  ].map((resolution, level) => ({
    ...resolution,
    fit: { ...resolution.fit, cut: cutAt(level) },
    cohorts: { inspected: 24, carried: 1 },
    speedStep: 0,
  })),
};

/** The average over the speed sets the error. No step is a multiple of another, lest two miss the same ripple. */
const scatteredGrowth: Precision = {
  promised: 1e-2,
  agreed: 7e-3,
  minorShare: 0.1,
  probes: 30,
  resolutions: [0.067, 0.043, 0.024, 0.0135, 0.0075, 0.0041, 0.0022].map((speedStep, level) => ({
    fit: { relative: 5e-4, floor, cut: cutAt(level) },
    toughnessStep: 0.95,
    exposureStep: 0.07,
    negligible: 2e-5,
    // The flow through the critical size is averaged far better over cohorts that have not been pooled.
    cohorts: { inspected: 10 + 2 * level, carried: 4 + level },
    speedStep,
  })),
};

/** A density is fitted again at every inspection, and those errors add up. Over many speeds they even out instead. */
export const forRefitting = ({ fit, speedStep }: Resolution): Accuracy =>
  speedStep > 0 ? fit : { ...fit, relative: fit.relative / 3 };

export const precisionOf = (input: RiskCase): Precision => (growthSpread(input) ? scatteredGrowth : certainGrowth);

/** For one solution that has no error estimate. */
export const quickResolution = (input: RiskCase): Resolution =>
  precisionOf(input).resolutions[growthSpread(input) ? 1 : 0];

/** For a large F that is only given beside another, to a few parts in a thousand. Tails do not matter there. */
export const roughResolution = (input: RiskCase): Resolution => ({
  ...precisionOf(input).resolutions[0],
  fit: { relative: 1e-3, floor: 1e-18 },
  exposureStep: 0.12,
  negligible: 1e-4,
});
