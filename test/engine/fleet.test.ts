import { describe, expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { noProgress } from '../../src-engine/progress';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { fleetOutlook } from '../../src-engine/fleet/outlook/outlook';
import { assessTailRisk } from '../../src-engine/fleet/outlook/tail-risk';
import { expectClose, exponentialCase, fixtureCase, RATE } from './cases';

const rosterOf = (rows, changes = {}) =>
  runCase({
    kind: 'tail-numbers',
    data: { columns: ['Tail', 'Hours', 'Yearly', 'Severity'], rows },
    ...{ tail: 1, hoursFlown: 2, hoursPerYear: 3, severity: 4, asOf: '2026-01-01', years: 3, ...changes },
  });

function outlookOf(rows, points) {
  const roster = rosterOf(rows);
  const serviceLife = Math.min(...Object.values(points).map((point) => point.serviceLife));
  const counted = Object.entries(points).map(([name, point]) => ({
    name,
    serviceLife: point.serviceLife,
    result: assessTailRisk({ kind: 'tail-risk', point, aircraft: roster.aircraft, years: 3, serviceLife }, noProgress),
  }));
  return fleetOutlook(roster, counted, defaultCriteria);
}

const scaled = (point, severity) => ({
  ...point,
  growth: { ...point.growth, points: point.growth.points.map(([time, size]) => [time / severity, size]) },
});

/** F of `exponentialCase` at a severity. */
const failed = (hours, severity) => Math.exp(-(((20 * Math.exp(-RATE * severity * hours)) / 0.1) ** 1.1));
const pod = { type: 'lognormal', median: 1, sigma: 0.5 };

describe('an aircraft', () => {
  it.each(['lincoln', 'conditional'])('has the risk and the crossing of its scaled case, by %s', (method) => {
    const point = { ...fixtureCase('longeron'), method, inspections: [{ time: 2000, pod }] };
    const direct = runCase({ ...scaled(point, 1.2), times: [2500] });
    const [aircraft] = outlookOf([['A', 2500, 200, 1.2]], { point }).aircraft;
    for (const name of ['lambda', 'sfpof', 'cumulative']) expectClose(aircraft[name], direct.series[0][name], 1e-3);
    expect(aircraft.due.reason).toBe('limit');
    expectClose(aircraft.due.hours, direct.crossings[0].time, 1e-4);
    const days = (Date.parse(aircraft.due.date) - Date.parse('2026-01-01')) / 86_400_000;
    expect(days).toBe(Math.floor(((direct.crossings[0].time - 2500) / 200) * 365.25));
  });

  it('is due when its locations together reach the limit, where that applies to the control point', () => {
    const criteria = { ...defaultCriteria, sfpof: { ...defaultCriteria.sfpof, appliesTo: 'control-point' } };
    const [{ due }] = outlookOf([['A', 100, 100, 1]], { point: exponentialCase({ locations: 20, criteria }) }).aircraft;
    expectClose(20 * runCase(exponentialCase({ times: [due.hours] })).series[0].sfpof, 1e-7, 1e-2);
  });

  it('adds λ and multiplies 1 − F over locations and control points', () => {
    const points = { slow: exponentialCase({ locations: 4 }), fast: scaled(exponentialCase(), 1.1) };
    const [aircraft] = outlookOf([['A', 4000, 100, 1]], points).aircraft;
    const [slow, fast] = Object.values(points).map((point) => runCase({ ...point, times: [4000] }).series[0]);
    expectClose(aircraft.lambda, 4 * slow.lambda + fast.lambda, 1e-3);
    expectClose(aircraft.cumulative, 1 - (1 - failed(4000, 1)) ** 4 * (1 - failed(4000, 1.1)), 1e-3);
    expect(aircraft).toMatchObject({ governing: 'slow', due: { controlPoint: 'fast' } });
  });

  it('is ranked by what is next, and has no date if it is overdue or idle', () => {
    const rows = [
      ['idle', 100, 0, 1],
      ['listed', 900, 50, 1],
      ['today', 1000, 50, 1],
      ['mild', 1500, 100, 0.3],
      ['over', 4500, 100, 1],
      ['old', 5200, 100, 0.5],
    ];
    const { aircraft } = outlookOf(rows, { point: exponentialCase({ inspections: [{ time: 1000, pod }] }) });
    expect(aircraft.map(({ tail, due }) => [tail, due.reason, due.date])).toEqual([
      ['over', 'past-limit', null],
      ['old', 'past-life', null],
      ['today', 'listed', '2026-01-01'],
      ['listed', 'listed', '2028-01-01'],
      ['mild', 'service-life', '2060-12-31'],
      ['idle', 'listed', null],
    ]);
  });

  it('takes its limit from a plan that is not adopted, and no credit for its inspections', () => {
    const point = exponentialCase({ plan: { limit: 1e-9, pod } });
    const [aircraft] = outlookOf([['A', 4000, 100, 1]], { point }).aircraft;
    expectClose(aircraft.cumulative, failed(4000, 1), 1e-3);
    expect(aircraft.due).toMatchObject({ reason: 'past-limit', limit: 1e-9 });
  });
});

describe('the forecast', () => {
  it('gives the closed form’s failures, given survival to now, and stops at the service life', () => {
    const { years } = outlookOf([['A', 4200, 500, 1.1]], { point: exponentialCase({ locations: 2 }) });
    const surviving = (hours) => ((1 - failed(hours, 1.1)) / (1 - failed(4200, 1.1))) ** 2;
    expectClose(years[0].failures, 1 - surviving(4700), 1e-3);
    expectClose(years[1].failures, surviving(4700) - surviving(5000), 1e-3);
    expect(years[1]).toMatchObject({ until: '2028-01-01', flying: 1, hours: 300 });
    expect(years[2]).toMatchObject({ flying: 0, hours: 0, failures: 0 });
  });

  it('counts the findings of an inspection in its year, and none of one that is past', () => {
    const point = exponentialCase({ locations: 4, inspections: [{ time: 2000, pod }] });
    const rows = [
      ['A', 1700, 200, 1.1],
      ['B', 2100, 200, 1],
    ];
    const findings = outlookOf(rows, { point }).years.map((year) => year.findings);
    expectClose(findings[1], 4 * runCase(scaled(point, 1.1)).inspections[0].found, 1e-3);
    expect([findings[0], findings[2]]).toEqual([0, 0]);
  });

  it('fails an aircraft only once, however certain that is', () => {
    const { years } = outlookOf([['A', 4900, 10, 10]], { point: exponentialCase() });
    expect(years.map(({ failures }) => failures)).toEqual([1, 0, 0]);
  });
});

describe('a table of tail numbers', () => {
  const first = ['A1', 100, 10, 1];
  it.each([
    [['a1 ', 1, 1, 1], 'Row 2: the tail number "a1 " is in row 1 too'],
    [[null, 1, 1, 1], 'Row 2, column "Tail" is empty'],
    [['B', null, 1, 1], 'Row 2, column "Hours" is empty'],
    [['B', 1, 'many', 1], 'Row 2, column "Yearly": "many" is not a number'],
    [['B', 1, 1, 110], 'Row 2, column "Severity": 110 must be from 0.1 to 10'],
  ])('refuses the row %j', (row, text) => expect(() => rosterOf([first, row])).toThrow(text));

  it('refuses too many rows, a column chosen twice, and a day that there is not', () => {
    expect(() => rosterOf(Array(1001).fill(first))).toThrow('at most 1000');
    expect(() => rosterOf([first], { hoursPerYear: 2 })).toThrow('chosen for two things');
    expect(() => rosterOf([first], { asOf: '2026-02-30' })).toThrow('year-month-day');
  });

  it('takes an empty severity as 1, and says so', () => {
    const { aircraft, messages } = rosterOf([['A', 1, 1, null], Array(4).fill(null)]);
    expect(aircraft).toEqual([{ tail: 'A', hoursFlown: 1, hoursPerYear: 1, severity: 1 }]);
    expect(messages).toMatchObject([{ code: 'severity-assumed' }]);
  });
});

describe('a control point with events', () => {
  const { growth, initialFlaw: flaw } = exponentialCase();
  const point = exponentialCase({
    usage: [{ from: 500, severity: 1.5 }],
    configurations: [{ name: 'new', flaw, growth }],
    modifications: [{ time: 2500, to: 'new', cracks: 'removed' }],
  });
  const crossingAt = (severity) => runCase(scaled(exponentialCase(), severity)).crossings[0].time;

  it('is flown at the aircraft’s severity in every configuration, and is due through its events', () => {
    const rows = [100, 2400, 2600, 4000].map((hours) => [`A${hours}`, hours, 100, 1.2]);
    const { aircraft } = outlookOf(rows, { point });
    const [young, late, renewed, old] = rows.map(([name]) => aircraft.find(({ tail }) => tail === name));
    const lost = failed(500 + 1.5 * 2000, 1.2);
    expectClose(old.cumulative, lost + (1 - lost) * failed(1500, 1.8), 1e-4);
    expectClose(young.due.hours, crossingAt(1.8) + 500 / 3, 1e-3);
    expect(late.due.reason).toBe('past-limit');
    expectClose(renewed.due.hours, 2500 + crossingAt(1.8), 1e-3);
  });

  it('is due after a modification that comes in time', () => {
    const early = { ...point, modifications: [{ time: 1000, to: 'new', cracks: 'removed' }] };
    const [{ due }] = outlookOf([['A', 100, 100, 1]], { point: early }).aircraft;
    expectClose(due.hours, 1000 + crossingAt(1.5), 1e-3);
  });

  it('does not lend one aircraft’s record to the others', () => {
    const aircraft = [{ hoursFlown: 3200, hoursPerYear: 100, severity: 1 }];
    const [known, unknown] = [{ findings: [] }, {}].map((outcome) => {
      const inspected = exponentialCase({ inspections: [{ time: 3000, pod, ...outcome }] });
      return assessTailRisk({ kind: 'tail-risk', point: inspected, aircraft, years: 1, serviceLife: 5000 }, noProgress);
    });
    expect(known.aircraft).toEqual(unknown.aircraft);
    expect(known.messages.map(({ code }) => code)).toEqual(['record-not-shared']);
  });
});
