import { describe, expect, it } from 'vitest';
import { parseCase, runCase } from '../../src-engine/analyses';
import { fleetState } from '../../src-engine/fleet/fleet-state';
import { fleetForecast, forecastInput, spansOf } from '../../src-engine/fleet/forecast';
import { musterFleet } from '../../src-engine/fleet/muster';
import { assessDue, dueInput } from '../../src-engine/fleet/point-due';
import { assessForecast } from '../../src-engine/fleet/point-forecast';
import { message } from '../../src-engine/messages/message';
import { seededUniform } from '../../src-engine/numerics/random';
import { noProgress } from '../../src-engine/progress';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { expectClose, exponentialCase, fixtureCase, RATE } from './cases';

const TODAY = '2026-11-30';
const pod = { type: 'lognormal', median: 1.5, sigma: 0.5 };
const listed = (...times) => times.map((time) => ({ time, pod }));
/** Its risk stays far below the limit, so that only the programme falls due. */
const sparCap = (changes = {}) => ({
  ...fixtureCase('wing-spar'),
  serviceLife: 6000,
  inspections: listed(3000, 3600, 4200),
  ...changes,
});
const inspected = (hours, more = {}) => ({ work: 'inspection', hours, findings: [], ...more });
const replaced = (hours, more = {}) => ({ work: 'replacement', hours, ...more });

/** Each aircraft is `{ hours, work, …its own fields }`; `hours` is one number or a list of rows. Work is at the first point. */
function musterOf(points, tails, { asOf = TODAY, settings = {}, ...lists } = {}) {
  const record = { aircraft: {}, hours: {}, work: {}, components: {}, usages: {}, ...lists };
  const add = (list, entry) => {
    const id = entry.id ?? `${list}${Object.keys(record[list]).length}`;
    record[list][id] = { id, date: TODAY, source: { origin: 'typed' }, ...entry };
  };
  for (const [tail, { hours = [], work = [], ...own }] of Object.entries(tails)) {
    add('aircraft', { id: tail, tail, status: 'flying', hoursPerYear: 200, ...own });
    for (const row of typeof hours === 'number' ? [{ hours }] : hours) add('hours', { aircraftId: tail, ...row });
    for (const row of work) add('work', { aircraftId: tail, ...(!row.componentId && { pointId: 'p0' }), ...row });
  }
  const pods = { fine: { type: 'lognormal', median: 0.5, sigma: 0.3, source: { dataset: 'Eddy current' } } };
  const counted = [points]
    .flat()
    .map((point, i) => ({ id: `p${i}`, name: `P${i}`, caseId: `c${i}`, point: parseCase(point), pods }));
  return musterFleet(record, settings, counted, asOf);
}

/** As through the project's cache, which keeps JSON. */
const kept = (value) => ({ ok: true, value: JSON.parse(JSON.stringify(value)) });

function stateOf(...given) {
  const muster = musterOf(...given);
  return fleetState(
    muster,
    muster.points.map((point) => kept(assessDue(dueInput(point, muster), noProgress))),
  );
}

function forecastOf(...given) {
  const muster = musterOf(...given);
  const spans = spansOf(muster);
  return fleetForecast(
    muster,
    muster.points.map((point) => kept(assessForecast(forecastInput(point, spans), noProgress))),
  );
}

const brief = ({ hours, reason, overdue }) => [hours, reason, ...(overdue ? ['overdue'] : [])].join(' ');
const nextOf = (state) =>
  Object.fromEntries(state.items.filter(({ next }) => next).map((item) => [item.tail, brief(item)]));
const tailIn = (state, tail) => state.aircraft.find((each) => each.tail === tail);
const codesOf = ({ messages }) => messages.map(({ code }) => code);

describe('the programme', () => {
  it('gives the table of the sample logs', () => {
    const state = stateOf(sparCap(), {
      '011': { hours: 3010 },
      '012': { hours: 3010, work: [inspected(2980, { date: '2026-10-05' })] },
      '013': {
        ...{ hoursPerYear: 240, severity: 1.25 },
        hours: [
          { date: '2021-06-30', hours: 1000, severity: 1 },
          { hours: 2000, severity: 1.25 },
        ],
      },
      '014': { hours: 3300, work: [replaced(2500, { date: '2022-11-14' })] },
      '015': { status: 'stored', hoursPerYear: 0, hours: [{ date: '2024-03-31', hours: 2100 }] },
    });
    expect(state.items.map((item) => [item.tail, brief(item), item.date])).toEqual([
      ['011', '3000 programme overdue', '2026-11-11'],
      ['013', '2600 programme', '2029-05-31'],
      ['012', '3580 interval', '2029-10-05'],
      ['014', '5500 programme', '2037-11-29'],
      ['015', '3000 programme', null],
    ]);
    expect(state.counts).toMatchObject({ overdue: 1, clear: 4 });
  });

  it('closes items within the tolerance, and counts the interval from the inspection', () => {
    const at = (...hours) => ({ hours: Math.max(...hours), work: hours.map((each) => inspected(each)) });
    const tails = { edge: at(2950), early: at(2949), late: at(3300), both: at(3560), last: at(2980, 3580, 4180) };
    expect(nextOf(stateOf(sparCap(), { ...tails, exact: { hours: 3000 } }))).toEqual({
      edge: '3550 interval',
      early: '3000 programme',
      late: '3600 programme',
      both: '4160 interval',
      last: '6000 service-life',
      exact: '3000 programme',
    });
  });

  it('follows severities, equivalent hours and named usages, and gives mild flying no credit in the past', () => {
    const usages = { low: { id: 'low', name: 'Low level', severity: 2, stressShare: 1.05 } };
    const tails = {
      equivalent: { hours: [{ hours: 1000, equivalentHours: 1500 }] },
      named: { usageId: 'low', hours: [{ hours: 1000, severity: 1 }] },
      harsh: { severity: 1.5, hours: 1000 },
      mild: { severity: 0.5, hours: 1000 },
    };
    const state = stateOf(sparCap(), tails, { usages });
    expect(state.aircraft.map(({ tail, equivalentHours, next }) => [tail, equivalentHours, next.hours]).sort()).toEqual(
      [
        ['equivalent', 1500, 2500],
        ['harsh', 1500, 2000],
        ['mild', 1000, 5000],
        ['named', 1000, 2000],
      ],
    );
    expect(state.messages.find(({ code }) => code === 'due-severity-without-stress').values.tails).toBe(
      'equivalent, harsh',
    );
  });

  it('starts a new part anew, and gives a used one no credit', () => {
    const components = { wing: { id: 'wing', name: 'Wing', pointIds: ['p0', 'p1'] } };
    const tails = {
      wing: { hours: 3300, work: [inspected(3000), replaced(3000, { componentId: 'wing' })] },
      used: { hours: 1100, work: [replaced(1000, { partHours: 3200 })] },
      gone: { status: 'retired', hours: 4000 },
    };
    const state = stateOf([sparCap(), sparCap(), sparCap()], tails, { components });
    const cells = (tail) => tailIn(state, tail).points.map(({ next }) => brief(next));
    expect(cells('wing')).toEqual(['6000 programme', '6000 programme', '3000 programme overdue']);
    expect(cells('used')).toEqual(['800 programme overdue', '3000 programme', '3000 programme']);
    expect(tailIn(state, 'gone')).toMatchObject({ standing: 'retired', next: null });
  });

  it('holds a scheduled modification open until it is logged, and lists all that is overdue', () => {
    const { initialFlaw: flaw } = sparCap();
    const change = { to: 'Bushed', cracks: 'removed' };
    const point = sparCap({ configurations: [{ name: 'Bushed', flaw }], modifications: [{ time: 2000, ...change }] });
    const state = stateOf(point, {
      A: { hours: 3700 },
      B: { hours: 2100, work: [{ work: 'modification', hours: 1900, ...change }] },
    });
    expect(state.items.map((item) => `${item.tail} ${brief(item)}`)).toEqual([
      'A 2000 modification overdue',
      'A 3000 programme overdue',
      'B 3000 programme',
    ]);
  });

  it('holds an aircraft to the damage-tolerance intervals only where they are binding', () => {
    const rule = { initialSize: 3, detectableSize: 4, limitStress: 100 };
    const { first, interval } = runCase(sparCap({ damageTolerance: rule })).damageTolerance;
    const tails = { A: { hours: 100 }, B: { hours: 600, work: [inspected(600)] } };
    const bound = stateOf(sparCap({ damageTolerance: { ...rule, binding: true } }), tails);
    expect(tailIn(bound, 'A').next).toMatchObject({ reason: 'damage-tolerance', hours: expect.closeTo(first, 4) });
    expect(tailIn(bound, 'B').next.hours).toBeCloseTo(600 + interval, 4);
    expect(nextOf(stateOf(sparCap({ damageTolerance: rule }), tails)).A).toBe('3000 programme');
  });

  it('lists later items within the horizon, in visits that are earlier and not past', () => {
    const tails = { A: { hours: 2850, hoursPerYear: 1000 } };
    const points = [sparCap(), sparCap({ inspections: listed(2900, 3700) })];
    const state = stateOf(points, tails, { settings: { servicingGrid: 400 } });
    expect(state.items.map(({ hours, visitHours, next }) => [hours, visitHours, next])).toEqual([
      [2900, 2900, true],
      [3000, 2900, true],
      [3600, 3600, false],
      [3700, 3600, false],
    ]);
    expect(state.visits.map(({ items }) => items)).toEqual([
      [0, 1],
      [2, 3],
    ]);
    expect(codesOf(state)).toContain('due-visit-too-early');
  });
});

describe('the risk limit', () => {
  const crossing = runCase(exponentialCase()).crossings[0].time;

  it.each(['lincoln', 'conditional'])('is that of the aircraft’s own life, by %s', (method) => {
    const criteria = { ...defaultCriteria, sfpof: { ...defaultCriteria.sfpof, appliesTo: 'control-point' } };
    const point = { ...fixtureCase('longeron'), method, locations: 4, criteria, inspections: listed(1500) };
    const life = { flown: 1600, usage: [{ from: 0, severity: 1.2 }], inspections: [{ time: 1250, pod, findings: [] }] };
    const direct = runCase({ ...point, ...life, times: [1600 + point.flightHours] });
    const [{ next, points }] = stateOf(point, { A: { severity: 1.2, hours: 1600, work: [inspected(1250)] } }).aircraft;
    expect(next.reason).toBe('risk-limit');
    expectClose(next.hours, direct.crossings[0].time, 5e-3);
    expectClose(points[0].sfpof, direct.series[0].sfpof, 0.03);
  });

  it('stays at the hours at which it was passed, though milder flying has lowered the risk since', () => {
    const hours = [
      { date: '2026-01-01', hours: crossing + 20, severity: 1 },
      { hours: crossing + 100, severity: 0.1 },
    ];
    const [{ next, points }] = stateOf(exponentialCase(), { A: { severity: 0.1, hours } }).aircraft;
    expect(points[0].sfpof).toBeLessThan(1e-7);
    expect(next).toMatchObject({ reason: 'risk-limit', overdue: true });
    expectClose(next.hours, crossing, 5e-3);
  });

  it('is found among monthly periods, in the past as it was when still ahead', () => {
    const hours = Array.from({ length: 100 }, (_, i) => ({
      date: `${1920 + i}-01-01`,
      hours: Math.round((crossing * (i + 1)) / 80),
      severity: i < 85 ? 1 + (i % 2) / 100 : 0.1 + (i % 2) / 100,
    }));
    const [{ next }] = stateOf(exponentialCase(), { A: { severity: 0.1, hours } }).aircraft;
    expect(next.overdue).toBe(true);
    expectClose(next.hours, crossing / 1.005, 5e-3);
  });

  it('asks for a new part where an inspection buys nothing', () => {
    const point = exponentialCase({ inspections: [{ time: 1000, pod, probability: 0.01 }] });
    const hours = Math.ceil(crossing) + 30;
    const [{ next }] = stateOf(point, { A: { hours, work: [inspected(hours)] } }).aircraft;
    expect(next).toMatchObject({ work: 'replacement', reason: 'risk-limit', overdue: true, hours });
  });

  it('takes a stricter limit from a plan that is not adopted, but neither a looser one nor its times', () => {
    const [strict, loose] = [1e-9, 1e-5].map((limit) =>
      stateOf(exponentialCase({ plan: { limit, pod } }), { A: { hours: 100 } }),
    );
    expectClose(strict.items[0].hours, runCase(exponentialCase({ plan: { limit: 1e-9, pod } })).plan.times[0], 5e-3);
    expectClose(loose.items[0].hours, crossing, 5e-3);
    expect(codesOf(loose)).toContain('due-plan-not-adopted');
  });

  it('comes sooner for all after a crack in a part taken off, unless nothing is shared', () => {
    const tails = {
      A: { hours: 500 },
      B: { hours: 2000, work: [inspected(1500, { findings: [{ size: 0.2 }], lengthUnit: 'in' }), replaced(1500)] },
    };
    const [alone, shared] = [0, 0.25].map((growthUncertainty) =>
      stateOf(exponentialCase({ growthUncertainty, inspections: listed(4900) }), tails),
    );
    const { limitHours, limitHoursBefore } = tailIn(shared, 'A').points[0];
    const own = runCase(exponentialCase({ growthUncertainty: 0.25, flown: 500 })).crossings[0].time;
    expectClose(limitHoursBefore, own, 5e-3);
    expect(limitHours).toBeLessThan(0.95 * limitHoursBefore);
    expect(tailIn(shared, 'A').next.hours).toBe(limitHours);
    expect(codesOf(shared)).toContain('findings-read-as-speed');
    expect(alone.messages.some(({ text }) => /learns nothing.*0\.25/.test(text))).toBe(true);
  });
});

it('never lets more hours alone close a due item, or put it off', () => {
  const random = seededUniform(12);
  for (let trial = 0; trial < 6; trial++) {
    const first = 1500 + 2000 * random();
    const point = exponentialCase({
      inspections: listed(first, first + 700),
      method: trial % 2 ? 'conditional' : 'lincoln',
    });
    const severity = 0.7 + random();
    const rows = [{ date: '2020-01-01', hours: Math.round(1000 + 500 * random()), severity }];
    const work = trial % 3 ? [inspected(rows[0].hours, { date: '2020-01-01' })] : [];
    let before = stateOf(point, { A: { severity, hours: rows, work } }).items[0];
    for (let year = 2021; year < 2026; year++) {
      const own = before.overdue ? 0.1 + random() : severity;
      rows.push({ date: `${year}-01-01`, hours: rows.at(-1).hours + Math.round(900 * random()), severity: own });
      const [item] = stateOf(point, { A: { severity, hours: rows, work } }).items;
      // A crossing is found to within a flight or two.
      expect(item.hours).toBeLessThanOrEqual(before.hours + 3);
      if (before.overdue || rows.at(-1).hours > before.hours + 3) expect(item.overdue).toBe(true);
      before = item;
    }
  }
});

describe('a doubtful record', () => {
  it('is never called clear, and does not blank the rest', () => {
    const sure = { type: 'ramp', from: 15, to: 15 };
    const state = stateOf(sparCap({ inspections: [100, 3000].map((time) => ({ time, pod: sure })) }), {
      sound: { hours: 200, work: [inspected(100)] },
      impossible: { hours: 200, work: [inspected(100, { date: '2026-05-04', findings: [{}] })] },
      none: {},
      fallen: { hours: [{ date: '2026-01-01', hours: 90 }, { hours: 9 }], hoursPerYear: 1 },
    });
    expect(state.counts).toMatchObject({ clear: 1, unknown: 3 });
    expect(nextOf(state)).toEqual({ sound: '3000 programme', impossible: '3000 programme', fallen: '100 programme' });
    expect(state.messages[0]).toMatchObject({
      code: 'due-record-impossible',
      values: { tail: 'impossible', date: '2026-05-04' },
    });
    expect(codesOf(state)).toEqual(expect.arrayContaining(['due-no-hours', 'due-hours-fall']));
  });

  it('keeps the programme of a control point that fails, and waits for one that is computing', () => {
    const muster = musterOf([sparCap(), sparCap()], { A: { hours: 100 }, B: { hours: 3100 } });
    const state = fleetState(muster, [{ ok: false, problems: [message('error', 'no-aircraft')] }, undefined]);
    expect(state.controlPoints.map((point) => point.state)).toEqual(['lacking', 'computing']);
    expect(state.aircraft.map(({ standing, next }) => [standing, next.hours])).toEqual([
      ['overdue', 3000],
      ['unknown', 3000],
    ]);
  });

  it('flags old hours and a date that has passed, and leaves out what is later than the day', () => {
    const hours = [
      { date: '2026-01-01', hours: 2900 },
      { date: '2026-12-31', hours: 3100 },
    ];
    const state = stateOf(sparCap(), { A: { hours } });
    expect(state.items[0]).toMatchObject({ date: '2026-07-02', overdue: false, datePassed: true, staleHours: true });
    expect(codesOf(state)).toEqual(expect.arrayContaining(['due-entries-later', 'due-stale-hours']));
  });
});

describe('what is computed for a control point', () => {
  const points = [sparCap(), sparCap()];
  const inputsOf = (muster) => muster.points.map((point) => JSON.stringify(dueInput(point, muster)));
  const before = inputsOf(musterOf(points, { A: { hours: 2990 } }));

  it('is the same after a renaming, and on the next day', () => {
    expect(inputsOf(musterOf(points, { B: { hours: 2990 } }, { asOf: '2026-12-01' }))).toEqual(before);
  });

  it('is the same after work at another, though that shows the aircraft to have flown on', () => {
    const tails = { A: { hours: 2990, work: [inspected(3010, { methodId: 'fine' })] } };
    expect(inputsOf(musterOf(points, tails)).map((input, i) => input === before[i])).toEqual([false, true]);
    expect(tailIn(stateOf(points, tails), 'A')).toMatchObject({ hours: 3010, overdueAt: 1, next: { pointId: 'p1' } });
  });
});

describe('the forecast', () => {
  it('gives the closed form’s failures with no work, and stops at the service life', () => {
    const failed = (hours) => Math.exp(-(((20 * Math.exp(-RATE * 1.1 * hours)) / 0.1) ** 1.1));
    const surviving = (hours) => ((1 - failed(hours)) / (1 - failed(4200))) ** 2;
    const tails = { A: { hours: 4200, hoursPerYear: 500, severity: 1.1 }, B: { hours: 4000, status: 'stored' } };
    const { years } = forecastOf(exponentialCase({ locations: 2 }), tails, { settings: { years: 3 } });
    expectClose(years[0].withoutWork.failures, 1 - surviving(4700), 0.03);
    expectClose(years[1].withoutWork.failures, surviving(4700) - surviving(5000), 0.03);
    expect(years.map(({ until, flying, hours }) => [until, flying, hours])).toEqual([
      ['2027-11-30', 1, 500],
      ['2028-11-30', 1, 300],
      ['2029-11-30', 0, 0],
    ]);
  });

  it('agrees with the exact conditional solver, with the overdue inspection done at once and the next on time', () => {
    const criteria = { ...defaultCriteria, sfpof: { acceptable: 1e-2, unacceptable: 1e-1 } };
    const point = { ...fixtureCase('longeron'), criteria, inspections: listed(3000, 4000) };
    const { years } = forecastOf(point, { A: { hours: 3200, hoursPerYear: 600 } }, { settings: { years: 2 } });
    const exact = (inspections) =>
      runCase({ ...point, method: 'conditional', flown: 3200, inspections, times: [3800, 4400] });
    for (const [way, { series }] of [
      ['withWork', exact(listed(3200.001, 4000))],
      ['withoutWork', exact([])],
    ]) {
      expectClose(years[0][way].failures, series[0].cumulative, 0.04, way);
      expectClose(years[1][way].failures, series[1].cumulative - series[0].cumulative, 0.04, way);
    }
    exact(listed(3200.001, 4000)).inspections.forEach(({ found }, i) =>
      expectClose(years[i].withWork.findings, found, 0.02),
    );
    expect(years.map(({ withWork, withoutWork }) => [withWork.inspections, withoutWork.findings])).toEqual([
      [1, 0],
      [1, 0],
    ]);
  });
});
