import type { Gumbel, Normal } from '../distributions/schema';
import { refuse } from '../messages/message';
import { GeometryCurve } from './geometry';
import { GrowthCurve } from './growth';
import type { Geometry, Growth } from './schema';

export interface CrackInputs {
  growth: Growth;
  geometry: Geometry;
  toughness: Normal;
  maxStress: Gumbel;
  criticalSize?: number;
}

/** The K/σ at which the modal peak stress breaks a crack in material of mean toughness (Woch's equation 6). */
export function criticalFactor({ toughness, maxStress }: Pick<CrackInputs, 'toughness' | 'maxStress'>): number {
  return toughness.mean / maxStress.location;
}

/** A crack's path from nothing to the critical size. */
export class Crack {
  readonly growth: GrowthCurve;
  readonly geometry: GeometryCurve;
  readonly criticalSize: number;
  /** What set the critical size: the analyst, the toughness rule, or the end of a table. */
  readonly limitedBy: 'given' | 'toughness' | 'growth' | 'geometry';
  readonly criticalAge: number;

  constructor(inputs: CrackInputs) {
    this.growth = new GrowthCurve(inputs.growth);
    this.geometry = new GeometryCurve(inputs.geometry);
    const limits = {
      toughness: this.geometry.sizeAt(criticalFactor(inputs)),
      growth: this.growth.lastSize,
      geometry: this.geometry.lastSize,
    };
    const first = (['toughness', 'growth', 'geometry'] as const).reduce((a, b) => (limits[b] < limits[a] ? b : a));
    this.limitedBy = inputs.criticalSize === undefined ? first : 'given';
    this.criticalSize = inputs.criticalSize ?? limits[first];
    if (this.criticalSize === 0) refuse('critical-at-zero', { factor: criticalFactor(inputs) }, ['geometry', 'points']);
    this.criticalAge = this.growth.ageAt(this.criticalSize);
  }

  /** K/σ for a crack of this age. */
  factorAt(age: number): number {
    return this.geometry.factorAt(this.growth.sizeAt(age));
  }

  /** The ages at which K/σ bends or steps. */
  kinks(): number[] {
    return [...this.growth.kinks, ...this.geometry.kinks().map((size) => this.growth.ageAt(size))];
  }
}
