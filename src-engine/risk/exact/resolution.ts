import type { Accuracy } from '../../numerics/piecewise-fit';

/** How finely the integrals are taken. */
export interface Resolution {
  fit: Accuracy;
  /** The step in ln k, as a share of the width of the narrowest feature of the toughness integrand. */
  toughnessStep: number;
  /** The largest change of ln(K/σ) within one step of the hazard's integral. */
  exposureStep: number;
  /** A part of an integral is skipped when it is below this share of the whole. */
  negligible: number;
  /** The most cohorts that are kept apart. */
  cohorts: number;
}

/** Six decades under the smallest risk that is reported, so that the sum of all that is dropped cannot show. */
const floor = 1e-34;

/** From coarse to fine. Each serves to estimate the error of the next. */
export const resolutions: Resolution[] = [
  { fit: { relative: 2e-4, floor }, toughnessStep: 0.85, exposureStep: 0.05, negligible: 1e-5, cohorts: 12 },
  { fit: { relative: 2e-5, floor }, toughnessStep: 0.7, exposureStep: 0.025, negligible: 1e-6, cohorts: 20 },
  { fit: { relative: 2e-6, floor }, toughnessStep: 0.5, exposureStep: 0.012, negligible: 1e-7, cohorts: 32 },
  { fit: { relative: 3e-7, floor }, toughnessStep: 0.35, exposureStep: 0.006, negligible: 1e-8, cohorts: 48 },
];
