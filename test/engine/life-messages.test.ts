import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { spellPath } from '../../src-engine/messages/message';
import { assumptionMessages } from '../../src-engine/risk/assumptions';
import { suspectMessages } from '../../src-engine/risk/suspects';
import { exponentialCase, fixtureCase } from './cases';

const longeron = fixtureCase('longeron');
const { initialFlaw: flaw, growth, geometry, maxStress } = longeron;
const spelled = (messages) => messages.map(({ code, path }) => `${code} ${spellPath(path ?? [])}`);
const messagesOf = (input) => [...suspectMessages({ input }), ...assumptionMessages({ input })];
const nominal = spelled(messagesOf(longeron));
/** What these changes add to the messages of the plain case. */
const added = (changes) => spelled(messagesOf({ ...longeron, ...changes })).filter((each) => !nominal.includes(each));

const pod = { type: 'lognormal', median: 1.5, sigma: 0.5 };
const modified = (own, cracks = 'removed') => ({
  configurations: [{ name: 'new', flaw, ...own }],
  modifications: [{ time: 2000, to: 'new', cracks }],
});
const found = (size) => ({ inspections: [{ time: 3000, pod, findings: [{ size }] }] });
const inMetres = { points: growth.points.map(([time, size]) => [time, size / 1000]) };
const huge = { type: 'weibull', shape: 1, scale: 10 };

describe('a life’s inputs', () => {
  it.each([
    [
      'critical-size-at-table-end configurations[0].growth',
      modified({ growth: { points: growth.points.slice(0, 30) } }),
    ],
    ['critical-size-beyond-rule configurations[0].criticalSize', modified({ criticalSize: growth.points.at(-1)[1] })],
    ['growth-extrapolated configurations[0].growth', modified({ growth })],
    ['geometry-extrapolated configurations[0].geometry', modified({ geometry })],
    ['born-critical configurations[0].flaw', modified({ criticalSize: 1 })],
    ['suspect-flaw configurations[0].flaw', modified({ flaw: huge })],
    ['suspect-sizes configurations[0].growth', modified({ growth: inMetres })],
    ['suspect-table-ranges configurations[0].growth', modified({ growth: inMetres })],
    ['suspect-magnitude configurations[0].criticalSize', modified({ criticalSize: 0.02 })],
    ['suspect-coarse-pod inspections[0].pod', { ...modified({ criticalSize: 1 }), inspections: [{ time: 3000, pod }] }],
    ['suspect-magnitude inspections[0].findings[0].size', found(0.0026)],
    ['finding-beyond-critical inspections[0].findings[0].size', { ...modified({ criticalSize: 3 }), ...found(3.5) }],
    ['suspect-repair-size repairs[0].upTo', { repairs: [{ upTo: 1200, to: 'as-built' }, { to: 'as-built' }] }],
    ['repair-flaw-unused repairFlaw', { repairFlaw: flaw, repairs: [{ to: 'as-built' }] }],
    ['suspect-gumbel usage[0].maxStress', { usage: [{ from: 1, maxStress: { ...maxStress, scale: 80 } }] }],
    [
      'suspect-usage-stress usage[0].maxStress.location',
      { usage: [{ from: 1, maxStress: { location: 11, scale: 1 } }] },
    ],
    ['suspect-factor usage[0].severity', { usage: [{ from: 1, severity: 35 }] }],
    ['severity-without-stress usage[0].severity', { usage: [{ from: 1, severity: 1.35, stressShare: 1 }] }],
    ['usage-after-life usage[0].from', { usage: [{ from: 1e5 }] }],
    ['modification-after-life modifications[0].time', { ...modified({}), serviceLife: 1000 }],
    ['configuration-unused configurations[0].name', { configurations: [{ name: 'a', flaw, repairs: [{ to: 'a' }] }] }],
    ['inspection-credited inspections[0].findings', { flown: 3000, inspections: [{ time: 3000, pod }] }],
  ])('are warned of with their field: %s', (expected, changes) => {
    expect(added(changes)).toContain(expected);
  });

  it.each([
    ['a configuration that takes all from the case', modified({})],
    ['a flaw that kept cracks never take', modified({ flaw: huge }, 'kept')],
    ['a harder usage with a higher stress', { usage: [{ from: 1, severity: 1.35, stressShare: 1.05 }] }],
    ['an ordinary finding', found(2.6)],
    ['an inspection still to come', { flown: 2999, inspections: [{ time: 3000, pod }] }],
  ])('raise nothing for %s', (_, changes) => {
    expect(added(changes).filter((each) => !each.startsWith('born-critical'))).toEqual([]);
  });

  it('are warned of once for 600 periods', () => {
    const usage = Array.from({ length: 600 }, (_, i) => ({ from: 10 * i, severity: 1.2 }));
    expect(added({ usage })).toEqual(['severity-without-stress usage[0].severity', 'more-alike usage']);
    expect(messagesOf({ ...longeron, usage }).find(({ code }) => code === 'more-alike').text).toContain('599 more');
  });
});

it('warns of a configuration’s flat start that decides the verdict', () => {
  const points = [
    [0, 1],
    [3000, 1.1],
    [4000, 20],
  ];
  const input = exponentialCase({
    configurations: [{ name: 'new', flaw, growth: { points } }],
    modifications: [{ time: 100, to: 'new', cracks: 'removed' }],
  });
  expect(spelled(runCase(input).messages)).toContain('growth-starts-flat configurations[0].growth');
});
