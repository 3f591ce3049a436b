import { expect, it } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { decide, decisionOf } from '../../src-engine/risk/decision';
import { actionText, reasonText } from '../../src-shared/results/verdict';
import { wordingFor } from '../../src-shared/translation';
import { expectClose, exponentialCase } from './cases';

const english = wordingFor('en');
const plain = (text) => text.replaceAll('\u00a0', ' ');
const criteriaWith = (sfpof) => ({ ...defaultCriteria, sfpof: { ...defaultCriteria.sfpof, ...sfpof } });

/** As a result without a decision of its own has it. */
const judgement = (level, rating, exceeded, times) => ({
  serviceLife: 6000,
  verdict: { lambda: { level, time: 6000 }, sfpof: { rating, time: 6000 }, cumulative: { exceeded, time: 6000 } },
  crossings: [
    { quantity: 'sfpof', limit: 1e-7, time: times[0] ?? null },
    { quantity: 'lambda', limit: 1e-6, time: times[1] ?? null },
    { quantity: 'cumulative', limit: 1e-3, time: times[2] ?? null },
  ],
});

it.each([
  [judgement('E', 'acceptable', false, []), 'Acceptable to 6,000 h', 'acceptable', null],
  [judgement('E', 'marginal', false, [3870.9]), 'Inspect by 3,870 h', 'marginal', 'sfpof'],
  [judgement('D', 'acceptable', false, [null, 5000]), 'Inspect by 5,000 h', 'marginal', 'lambda'],
  [judgement('D', 'marginal', true, [3000, 4000, 5000]), 'Inspect by 3,000 h', 'unacceptable', 'cumulative'],
  [
    judgement('D', 'unacceptable', true, [0, 10, 50]),
    'Past its limit: inspect before further flight',
    'unacceptable',
    'sfpof',
  ],
])('takes the earliest limit and the worst criterion, %#', (judged, action, rating, worst) => {
  expect(plain(actionText(judged, english))).toBe(action);
  expect(decisionOf(judged)).toMatchObject({ rating, worst });
});

it('names the worst criterion, says what it takes for granted, and is past a limit that has been flown through', () => {
  const judged = judgement('D', 'marginal', true, [3000, 4000, 5000]);
  expect(reasonText(judged, english)).toContain('F above its limit');
  expect(actionText({ ...judged, plan: { times: [2000] } }, english)).toContain('if inspected as planned');
  expect([2999, 3000].map((flown) => decide(judged, flown).status)).toEqual(['inspect', 'past-limit']);
});

it.each([
  ['control-point', 200],
  ['aircraft', 600],
])('under %s, holds a location to its share of the limit', (appliesTo, sharers) => {
  const shared = runCase(exponentialCase({ locations: 200, criteria: criteriaWith({ appliesTo, controlPoints: 3 }) }));
  const { time } = shared.verdict.decision;
  expect(shared.verdict.sfpof.sharers).toBe(sharers);
  expectClose(runCase(exponentialCase({ times: [time] })).series[0].sfpof, 1e-7 / sharers, 1e-3);
});

it('warns of like details that pass one by one and not together', () => {
  const serviceLife = 0.99 * runCase(exponentialCase()).verdict.decision.time;
  const warned = (locations) => {
    const { verdict, messages } = runCase(exponentialCase({ serviceLife, locations }));
    expect(verdict.decision.status).toBe('acceptable');
    return messages.some(({ code }) => code === 'locations-over-limit');
  };
  expect([warned(1), warned(200)]).toEqual([false, true]);
});
