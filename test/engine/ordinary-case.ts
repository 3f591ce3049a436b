import { seeded, times } from './random';

// Cases such as analysts have: an edge crack that grows by a power law, tabulated from a first size well above the
// flaws (or from nothing), with a life that ends about where the risk begins to matter.

function drawsOf(seed) {
  const { uniform } = seeded(seed);
  const between = (low, high) => low + (high - low) * uniform();
  return {
    between,
    spread: (low, high) => Math.exp(between(Math.log(low), Math.log(high))),
    whole: (low, high) => Math.floor(between(low, high + 1)),
    chance: (probability) => uniform() < probability,
  };
}

function flaw({ between, spread, chance }) {
  if (chance(0.55)) return { type: 'weibull', shape: between(0.45, 1.6), scale: spread(0.005, 0.12) };
  if (chance(0.75)) return { type: 'lognormal', mu: between(-4.5, -1.8), sigma: between(0.3, 1) };
  let size = spread(0.002, 0.02);
  return { type: 'table', points: [0.05, 0.4, 0.9, 0.999, 0.99999].map((p) => [(size *= between(1.5, 3.5)), p]) };
}

function pod({ between, spread, chance }) {
  const size = spread(0.4, 4);
  if (chance(0.6)) return { type: 'lognormal', median: size, sigma: spread(0.1, 1) };
  if (chance(0.6)) return { type: 'ramp', from: size / 2, to: size * between(0.6, 2) };
  return { type: 'table', points: [0.1, 0.6, 0.9, 0.98].map((found, i) => [size * 1.7 ** (i - 1), found]) };
}

function tables({ between, spread, whole, chance }, width) {
  const [first, last, exponent, hours] = [spread(0.15, 2), 0.8 * width, between(2.1, 3.6), spread(2500, 12000)];
  const beta = (size) => 1.12 / Math.sqrt(Math.cos((Math.PI * size) / (2 * width)));
  const sizesFrom = (from, count) => times(count, (i) => from * (last / from) ** (i / (count - 1)));
  const sizes = sizesFrom(first, whole(5, 30));
  const ages = [0];
  for (let i = 1; i < sizes.length; i++) {
    const middle = Math.sqrt(sizes[i - 1] * sizes[i]);
    ages.push(
      ages[i - 1] + (between(0.9, 1.1) * (sizes[i] - sizes[i - 1])) / (beta(middle) ** 2 * middle) ** (exponent / 2),
    );
  }
  const points = sizes.map((size, i) => [(hours * ages[i]) / ages.at(-1), size]);
  const lead = chance(0.2) ? between(1, 3) * (first / (sizes[1] - first)) * points[1][0] : 0;
  const relief = between(0.7, 1.1);
  const hump = chance(0.25) ? between(-0.3, 0.4) : 0;
  return {
    growth: {
      interpolation: chance(0.6) ? 'log' : 'linear',
      points: lead ? [[0, 0], ...points.map(([age, size]) => [age + lead, size])] : points,
    },
    geometry: {
      points: sizesFrom(first * between(0.5, 1.5), whole(6, 20)).map((size) => [
        size,
        relief *
          beta(size) *
          (1 + hump * Math.exp(-(Math.log((5 * size) / width) ** 2))) *
          Math.sqrt(Math.PI * size * 1e-3),
      ]),
    },
  };
}

function nominal(draws) {
  const { between, spread, whole, chance } = draws;
  const { growth, geometry } = tables(draws, between(20, 80));
  const serviceLife = Math.round(growth.points.at(-1)[0] * between(0.6, 1.8));
  const [mean, location] = [between(28, 70), between(60, 200)];
  const hour = () => Math.round(between(0.1, 0.95) * serviceLife);
  return {
    kind: 'risk',
    units: { length: 'mm', stress: 'MPa' },
    method: chance(0.5) ? 'lincoln' : 'conditional',
    flightHours: between(0.5, 2.5),
    serviceLife,
    times: [spread(0.005, 0.1), between(0.1, 0.5), between(0.5, 0.9), 1].map((share) => share * serviceLife),
    initialFlaw: flaw(draws),
    ...(chance(0.5) && { repairFlaw: flaw(draws) }),
    toughness: { type: 'normal', mean, sd: chance(0.1) ? 0 : mean * spread(0.01, 0.13) },
    maxStress: { type: 'gumbel', location, scale: location * between(0.04, 0.13) },
    growth,
    geometry,
    inspections: times(whole(0, 4), () => ({ time: hour(), pod: pod(draws), probability: chance(0.5) ? 1 : 0.9 })).sort(
      (a, b) => a.time - b.time,
    ),
  };
}

export const ordinaryCase = (seed) => nominal(drawsOf(seed));

/** The same with events of every kind, some of them at one hour. The model may find its record impossible. */
export function ordinaryLife(seed) {
  const draws = drawsOf(seed);
  const { between, spread, whole, chance } = draws;
  const input = nominal(draws);
  const { serviceLife, maxStress, growth, geometry } = input;
  const inspections = input.inspections.slice(0, 3);
  const shared = inspections.map(({ time }) => time);
  const hour = () => (chance(0.25) && shared.pop()) || Math.round(between(0, 0.9) * serviceLife);

  const [slower, relief] = [between(0.8, 3), between(0.55, 1.15)];
  const doubler = chance(0.5)
    ? tables(draws, between(20, 80))
    : {
        growth: { ...growth, points: growth.points.map(([age, size]) => [slower * age, size]) },
        geometry: { points: geometry.points.map(([size, factor]) => [size, relief * factor]) },
      };
  const configurations = [
    {
      name: 'reamed',
      flaw: flaw(draws),
      ...(chance(0.5) && { repairs: [{ upTo: 5, to: 'doubler' }, { to: 'as-built' }] }),
    },
    { name: 'doubler', flaw: flaw(draws), ...doubler, ...(chance(0.2) && { criticalSize: between(4, 12) }) },
  ];
  const repairs = [{ upTo: between(0.8, 2), to: 'reamed' }, { upTo: between(3, 7), to: 'doubler' }, { to: 'as-built' }];
  const stress = (share) => ({
    type: 'gumbel',
    location: share * maxStress.location,
    scale: share * between(0.7, 1.2) * maxStress.scale,
  });
  const usage = [...new Set(times(whole(0, 3), hour))]
    .sort((a, b) => a - b)
    .map((from) => ({
      from,
      ...(chance(0.7) && { severity: spread(0.5, 1.8) }),
      ...(chance(0.6) && { maxStress: stress(between(0.7, 1.2)) }),
    }));
  const modifications = times(whole(0, 2), () => ({
    time: hour(),
    to: ['doubler', 'doubler', 'reamed', 'as-built'][whole(0, 3)],
    cracks: chance(0.7) ? 'kept' : 'removed',
  }));
  const flown = chance(0.5) ? Math.round(between(0.2, 0.7) * serviceLife) : 0;
  const findings = () => (chance(0.6) ? [] : [chance(0.6) ? { size: spread(0.7, 3) } : {}]);
  return {
    ...input,
    inspections: inspections.map((each) =>
      each.time <= flown && chance(0.8) ? { ...each, findings: findings() } : each,
    ),
    configurations,
    ...(chance(0.6) && { repairs }),
    usage,
    modifications,
    ...(chance(0.7) && { flown }),
  };
}
