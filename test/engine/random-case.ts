import fc from 'fast-check';

const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => low + ((high - low) * step) / 1000);
const type = (name) => fc.constant(name);
const record = (fields) => fc.record(fields, { noNullPrototype: true });

const flaw = fc.oneof(
  record({ type: type('weibull'), shape: between(0.4, 4), scale: between(0.01, 0.5) }),
  record({ type: type('lognormal'), mu: between(-4, -0.5), sigma: between(0.05, 1) }),
  fc.constant({
    type: 'table',
    points: [
      [0.01, 0.05],
      [0.05, 0.4],
      [0.2, 0.9],
      [0.5, 0.999],
    ],
  }),
);

export const randomPod = fc.oneof(
  record({ type: type('lognormal'), median: between(0.5, 4), sigma: between(0.02, 1.2) }),
  fc.tuple(between(0, 2), between(0, 3)).map(([from, width]) => ({ type: 'ramp', from, to: from + width })),
  fc.constant({
    type: 'table',
    points: [
      [0.5, 0.1],
      [1, 0.5],
      [1, 0.7],
      [4, 0.98],
    ],
  }),
);

const growth = fc
  .tuple(fc.boolean(), fc.constantFrom('log', 'linear'), fc.array(between(100, 1500), { minLength: 6, maxLength: 6 }))
  .map(([fromZero, interpolation, spans]) => {
    const ages = [0, ...spans.map((_, i) => spans.slice(0, i + 1).reduce((a, b) => a + b))];
    return { interpolation, points: [fromZero ? 0 : 0.3, 0.5, 1, 2, 4, 10, 25].map((size, i) => [ages[i], size]) };
  });

const geometry = fc.array(between(0.8, 2), { minLength: 7, maxLength: 7 }).map((betas) => ({
  points: [0.4, 1, 3, 3, 7, 15, 30].map((size, i) => [size, betas[i] * Math.sqrt((Math.PI * size) / 1000)]),
}));

/** Cases of every type of input, with K/σ that steps and falls, and growth that speeds up and slows down. */
export const randomCase = record({
  kind: type('risk'),
  units: fc.constant({ length: 'mm', stress: 'MPa' }),
  method: fc.constantFrom('lincoln', 'conditional'),
  flightHours: between(0.5, 2),
  serviceLife: between(2000, 7000),
  initialFlaw: flaw,
  repairFlaw: flaw,
  toughness: record({ type: type('normal'), mean: between(30, 60), sd: fc.oneof(fc.constant(0), between(0.1, 5)) }),
  maxStress: record({ type: type('gumbel'), location: between(60, 160), scale: between(3, 12) }),
  growth,
  geometry,
  inspections: fc.array(record({ time: between(0, 2000), pod: randomPod, probability: fc.constantFrom(1, 0.9) }), {
    maxLength: 3,
  }),
});
