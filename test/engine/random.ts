import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded draws, by methods that share nothing with the engine. */
export function seeded(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const uniform = () => uniformFloat64(generator) || 0.5;
  const exponential = () => -Math.log(uniform());
  return {
    uniform,
    exponential,
    normal: () => Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform()),
    gumbel: (location, scale) => location - scale * Math.log(exponential()),
    weibull: (shape, scale) => scale * exponential() ** (1 / shape),
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
