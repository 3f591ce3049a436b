import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { exponentialCase, expectClose, fixtureCase, RATE } from '../engine/cases';
import { seeded, times } from '../engine/random';

const lowerTail = (z) => erfc(-z / Math.SQRT2) / 2;
const pathOf = (...sections) => runCase({ kind: 'path', sections });
const codesOf = ({ messages }) => messages.map(({ code }) => code);
const lognormal = (mu, sigma, changes = {}) =>
  exponentialCase({ initialFlaw: { type: 'lognormal', mu, sigma }, ...changes });

/** In exponential growth, a lognormal flaw has a normal life. */
function normalLife(mu, sigma) {
  const [mean, sd] = [(Math.log(20) - mu) / RATE, sigma / RATE];
  return {
    failed: (time) => lowerTail((time - mean) / sd),
    density: (time) => Math.exp(-(((time - mean) / sd) ** 2) / 2) / Math.sqrt(2 * Math.PI) / sd,
  };
}

function simpson(f, from, to, cells) {
  const step = (to - from) / cells;
  let sum = f(from) + f(to);
  for (let i = 1; i < cells; i++) sum += (i % 2 ? 4 : 2) * f(from + i * step);
  return (sum * step) / 3;
}

/** max(T, U + (1 − r) T), with its density by a difference. */
function joined(first, second, r, cells = 2000) {
  const failed = (time) => simpson((s) => first.density(s) * second.failed(time - (1 - r) * s), 0, time, cells);
  return { failed, density: (time) => (failed(time + 0.05) - failed(time - 0.05)) / 0.1 };
}

/** Holds F and λ to a life wherever they are promised. Gives the smallest F that was compared. */
function expectLife(series, life, tolerance) {
  const compared = series.flatMap(({ time, cumulative, lambda }) => {
    const failed = life.failed(time);
    if (failed < 1e-25 || failed > 0.9) return [];
    expectClose(cumulative, failed, tolerance, `F at ${time}`);
    const rate = life.density(time) / (1 - failed);
    if (rate > 1e-25) expectClose(lambda, rate, tolerance, `λ at ${time}`);
    return failed;
  });
  expect(compared.length).toBeGreaterThan(1);
  return Math.min(...compared);
}

const grid = { serviceLife: 9000, times: times(36, (i) => 250 * (i + 1)) };

describe.each(['lincoln', 'conditional'])('early growth by %s', (method) => {
  it.each(method === 'lincoln' ? [0.3, 1] : [1e-6, 0.7, 0.999])(
    'joins two normal lives at r = %d, from 10⁻²⁵ upwards',
    (earlyGrowth) => {
      const path = pathOf(lognormal(-2, 0.4, { method, ...grid }), lognormal(-1, 0.3, { method, earlyGrowth }));
      const [first, second] = [normalLife(-2, 0.4), normalLife(-1, 0.3)];
      expect(expectLife(path.series, joined(first, second, earlyGrowth), 3e-3)).toBeLessThan(1e-19);
      expectLife(path.bound.series, joined(first, second, 1), 3e-3);
    },
  );

  it('matches simulated paths of four sections, with flaws born critical and inspections in the first', () => {
    const random = seeded(11);
    const inspections = [700, 1400].map((time) => ({ time, pod: { type: 'ramp', from: 2, to: 8 } }));
    const [flaws, shares] = [
      [2, 2.5, 1.8],
      [0.6, 0, 0.9],
    ];
    const path = pathOf(
      lognormal(1.5, 1.2, { method, inspections, times: [0, 700, 1000, 1400, 2000, 3500, 5000] }),
      ...flaws.map((mu, i) => lognormal(mu, 1, { method, earlyGrowth: shares[i] })),
    );
    const lifeOf = (size) => Math.max(0, Math.log(20 / size) / RATE);
    const firstLife = () => {
      const flaw = () => Math.exp(1.5 + 1.2 * random.normal());
      let [born, size] = [0, flaw()];
      for (const { time } of inspections) {
        const found = random.uniform() < (size * Math.exp((time - born) * RATE) - 2) / 6;
        if (born + lifeOf(size) > time && found) [born, size] = [time, flaw()];
      }
      return born + lifeOf(size);
    };
    for (const [{ series }, r] of [
      [path, shares],
      [path.bound, [1, 1, 1]],
    ]) {
      const join = (life, mu, i) => Math.max(life, lifeOf(Math.exp(mu + random.normal())) + (1 - r[i]) * life);
      const lives = times(200_000, () => flaws.reduce(join, firstLife()));
      for (const { time, cumulative } of series) {
        // At an inspection's time the series holds the value just before it.
        const share = lives.filter((life) => life < time || life === 0).length / lives.length;
        expect(Math.abs(cumulative - share), `${time} h`).toBeLessThan(4 * Math.sqrt(share / lives.length));
      }
    }
  });

  it('has, with scatter and inspections, a bound that is the product of its sections', () => {
    const inspections = [{ time: 3000, pod: { type: 'ramp', from: 1, to: 6 }, probability: 0.9 }];
    const shared = { method, growthScatter: 0.2, serviceLife: 6000, times: [750, 1500, 3000, 3500, 4500] };
    const sections = [lognormal(-2, 0.4, { ...shared, inspections }), lognormal(-1, 0.3, shared)];
    const [a, b] = sections.map((section) => runCase(section).series);
    pathOf(...sections).bound.series.forEach(({ cumulative, lambda }, i) => {
      const failed = a[i].cumulative * b[i].cumulative;
      const flow = (one, other) => one.lambda * (1 - one.cumulative) * other.cumulative;
      if (failed < 1e-22) return;
      expectClose(cumulative, failed, 1e-2);
      expectClose(lambda, (flow(a[i], b[i]) + flow(b[i], a[i])) / (1 - failed), 1e-2);
    });
  });
});

it.each([1, 2])('joins three normal lives, drawn from seed %d', (seed) => {
  const random = seeded(seed);
  const flaws = times(3, () => [-2 + 2 * random.uniform(), 0.25 + 0.1 * random.uniform()]);
  const shares = [0, random.uniform(), random.uniform()];
  const outputs = { serviceLife: 12_000, times: times(12, (i) => 1000 * (i + 1)) };
  const { series } = pathOf(...flaws.map((flaw, i) => lognormal(...flaw, { earlyGrowth: shares[i], ...outputs })));
  const [a, b, c] = flaws.map((flaw) => normalLife(...flaw));
  expectLife(series, joined(joined(a, b, shares[1], 150), c, shares[2], 150), 5e-3);
});

describe('the longeron whose second section grows at r = 0.7', () => {
  const input = fixtureCase('early-growth');
  const [a, b] = input.sections;

  it('takes the path’s method in every section, and gives the conditional F beside a large one of Lincoln’s', () => {
    const [lincoln, conditional] = ['lincoln', 'conditional'].map((method) =>
      runCase({ ...input, method, sections: [a, { ...b, method: 'astrass' }] }),
    );
    expectClose(lincoln.series[3].cumulative, 1.24296e-6, 2e-3);
    expectClose(conditional.series[2].cumulative, 7.24297e-15, 2e-3);
    expectClose(conditional.bound.series[3].cumulative, 1.57875e-5, 2e-3);
    expectClose(lincoln.conditionalCumulative, 0.00356171, 5e-3);
    expectClose(lincoln.bound.conditionalCumulative, 0.0814745, 2e-3);
    expect(conditional.bound.conditionalCumulative).toBeUndefined();
    expect(codesOf(lincoln)).not.toContain('path-rests-on-no-growth');
  });

  it('is refused by astrass', () => {
    expect(() => runCase({ ...input, method: 'astrass' })).toThrow(
      /sections\[1\].earlyGrowth.*lincoln or the conditional/,
    );
  });

  it('warns where it is acceptable only at r = 0', () => {
    const path = pathOf({ ...a, serviceLife: 6000, times: undefined }, { ...b, earlyGrowth: undefined });
    expect([path, path.bound].map(({ verdict }) => verdict.decision.status)).toEqual(['acceptable', 'inspect']);
    expect(codesOf(path)).toContain('path-rests-on-no-growth');
  });
});

describe('a path whose sections have lives', () => {
  const first = (changes) => lognormal(-2, 0.4, { ...grid, ...changes });
  const second = (changes) => lognormal(-1, 0.3, { earlyGrowth: 0.6, ...changes });
  const [a, b] = [normalLife(-2, 0.4), normalLife(-1, 0.3)];

  it('counts from the hours that the first has survived', () => {
    const flown = 4800;
    const path = pathOf(first({ flown }), second());
    const failed = (r) => (time) =>
      time <= flown
        ? 0
        : simpson((s) => a.density(s) * b.failed(time - (1 - r) * s), flown, time, 1000) / (1 - a.failed(flown));
    for (const [{ series }, F] of [
      [path, failed(0.6)],
      [path.bound, failed(1)],
    ]) {
      expectLife(series, { failed: F, density: (time) => (F(time + 0.05) - F(time - 0.05)) / 0.1 }, 3e-3);
      expect(series.find(({ time }) => time === 4750).cumulative).toBe(1e-28);
    }
    expect(path.bound.verdict.decision).toMatchObject({ status: 'past-limit', time: flown });
    expect(codesOf(path)).toContain('path-flown');
    expect(codesOf(pathOf(first({ flown: 7000 }), second()))).toContain('survival-is-unlikely');
    expect(pathOf(first({ flown, serviceLife: 4000, times: undefined }), second()).bound.verdict.decision.status).toBe(
      'past-limit',
    );
  });

  it('keeps the age of a later section when the first is replaced', () => {
    const path = pathOf(first({ modifications: [{ time: 3000, to: 'as-built', cracks: 'removed' }] }), second());
    const replaced = (time) =>
      a.failed(Math.min(time, 3000)) + (time > 3000 ? (1 - a.failed(3000)) * a.failed(time - 3000) : 0);
    for (const { time, cumulative } of path.bound.series.filter(({ time }) => time > 2500)) {
      expectClose(cumulative, replaced(time) * b.failed(time), 3e-3, `${time} h`);
    }
    expect(codesOf(path)).toContain('path-first-modified');
  });

  it('flies a later section at its hardest throughout, and warns where the first is flown harder', () => {
    const usage = [{ from: 2500, severity: 1.35 }];
    const path = pathOf(first(), second({ usage }));
    expectLife(path.series, joined(a, { failed: (time) => b.failed(1.35 * time) }, 0.6), 3e-3);
    expect(codesOf(path)).toContain('path-hardest-usage');
    expect(codesOf(pathOf(first({ usage }), second({ usage })))).not.toContain('path-milder-usage');
    for (const harder of [usage, [{ from: 100, stressShare: 1.1 }]]) {
      expect(codesOf(pathOf(first({ usage: harder }), second()))).toContain('path-milder-usage');
    }
  });

  it('leaves out a later section’s modifications and record, and says so', () => {
    const path = pathOf(
      first(),
      second({
        modifications: [{ time: 2500, to: 'as-built', cracks: 'removed' }],
        inspections: [{ time: 2000, pod: { type: 'ramp', from: 1, to: 4 }, findings: [{}] }],
      }),
    );
    expectLife(path.series, joined(a, b, 0.6), 3e-3);
    expect(codesOf(path)).toEqual(
      expect.arrayContaining(['path-modifications-ignored', 'path-finding-ignored', 'path-record-ignored']),
    );
  });
});
