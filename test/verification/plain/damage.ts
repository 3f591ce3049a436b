import { bell, segment } from './curves';

/** Toughnesses and their weights, weakest first, by midpoints of even steps in ln k. */
export function materialsOf({ mean, sd }, stresses) {
  if (sd === 0) return [{ toughness: mean, weight: 1 }];
  const step = 0.6 * Math.min(sd / mean, ...stresses.map(({ location, scale }) => scale / (location + 8 * scale)));
  const materials = [];
  for (let k = Math.max(mean - 12 * sd, mean / 3000); k < mean + 9 * sd; k *= Math.exp(step)) {
    materials.push({ toughness: k, weight: k * bell((k - mean) / sd) });
  }
  // The weakest stands for all below it too, whose weights fall geometrically.
  if (mean < 12 * sd) materials[0].weight /= 1 - Math.exp(-step);
  const total = materials.reduce((sum, { weight }) => sum + weight, 0);
  return materials.map(({ toughness, weight }) => ({ toughness, weight: weight / total }));
}

const GAUSS = 0.5 / Math.sqrt(3);

/**
 * The rate at which loads break a crack, and its integral over the table's hours, for each material. For `lincoln`
 * there is one: their mean. Both are read at a size. The integral is summed over steps of 1 % in K/σ.
 */
export function damageOf(structure, { location, scale }, materials, { method, flightHours }) {
  const { growth, geometry, criticalSize } = structure;
  const conditional = method === 'conditional';
  const count = conditional ? materials.length : 1;
  const addRates = (size, times, sums) => {
    const inverse = 1 / (geometry.factor(size) * scale);
    for (let i = 0; i < materials.length; i++) {
      const exponent = location / scale - materials[i].toughness * inverse;
      if (exponent < -90) break;
      const perFlight = Math.exp(Math.min(exponent, 9));
      if (conditional) sums[i] += (times * perFlight) / flightHours;
      else {
        const chance = perFlight > 40 ? 1 : perFlight < 1e-7 ? perFlight : -Math.expm1(-perFlight);
        sums[0] += (times * materials[i].weight * chance) / flightHours;
      }
    }
    return sums;
  };
  const addSpan = (from, to, sums) => {
    for (const x of [0.5 - GAUSS, 0.5 + GAUSS]) addRates(growth.size(from + x * (to - from)), (to - from) / 2, sums);
    return sums;
  };

  const least = Math.max(geometry.reaching(materials[0].toughness / (location + 90 * scale)), 1e-9 * criticalSize);
  const corners = [least, ...growth.sizes, ...geometry.sizes].filter((size) => size >= least && size < criticalSize);
  const sizes = [...new Set([...corners, criticalSize])].sort((a, b) => a - b);
  const steps = sizes.slice(1).flatMap((to, i) => {
    const from = sizes[i];
    const change = Math.abs(Math.log(geometry.factor(to * (1 - 1e-12)) / geometry.factor(from * (1 + 1e-12))));
    const n = Math.ceil(100 * Math.max(change, Math.log(to / from) / 4));
    return Array.from({ length: n }, (_, j) => growth.age(from * (to / from) ** (j / n)));
  });
  const ages = [...steps, growth.age(criticalSize)];
  const rows = [new Float64Array(count)];
  for (let i = 1; i < ages.length; i++) rows.push(addSpan(ages[i - 1], ages[i], rows[i - 1].slice()));

  return {
    weights: conditional ? materials.map(({ weight }) => weight) : [1],
    rates: (size) => addRates(size, 1, new Float64Array(count)),
    integrals: (size) => {
      const age = growth.age(size);
      if (age <= ages[0]) return rows[0];
      const i = segment(ages, age);
      return addSpan(ages[i], age, rows[i].slice());
    },
  };
}
