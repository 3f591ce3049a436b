import type { Gumbel } from './schema';

/** Probability that a flight's peak stress exceeds `stress`: 1 − H(σ), exact far into the tail. */
export function exceedance({ location, scale }: Gumbel, stress: number): number {
  return -Math.expm1(-Math.exp(-(stress - location) / scale));
}

export function gumbelDensity({ location, scale }: Gumbel, stress: number): number {
  const z = (stress - location) / scale;
  return Math.exp(-z - Math.exp(-z)) / scale;
}
