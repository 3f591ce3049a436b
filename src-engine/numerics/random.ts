import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** A stream of uniform numbers from 0 to 1 that repeats with its seed. */
export function seededUniform(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  // The first numbers from neighbouring seeds are alike.
  generator.jump();
  return () => uniformFloat64(generator);
}
