import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { replacementPictures } from '../../src-engine/studies/replacement/pictures';
import { exampleReplacement } from '../../src-main/example/studies/replacement';

const study = (changes) => runCase({ ...exampleReplacement, ...changes });

test.each([
  [{ step: 1300 }, /^step: A step of 1300 h does not divide the service life.* 1250 h makes 32 states/],
  [{ step: 20 }, /^step: This step makes 2000 states, and the limit is 1000\. Give a step of at least 40 h\.$/],
  [{ step: 40_000 }, /^step: At least two states/],
  [{ step: 0 }, /^step: Give a value above 0\.$/],
  [{ depreciation: 41 }, /^depreciation: Give a value of at most 40\.$/],
  [{ life: { type: 'normal', mean: 1e5, sd: 0 } }, /^life\.sd: Give a value above 0/],
])('refuses %j', (changes, text) => {
  expect(() => study(changes)).toThrow(text);
});

test('says so where no policy meets the rate', () => {
  const { constrained, unconstrained, messages } = study({ allowedFailureRate: 1e-40 });
  expect([constrained, unconstrained.buyState]).toEqual([null, 14]);
  expect(messages).toMatchObject([{ code: 'replacement-no-policy', values: { buyState: 1, sellState: 2 } }]);
});

test('optimises over all of 1,000 states, and keeps a small map that holds both optima', () => {
  const { map, constrained, unconstrained } = study({ step: 40, income: 40 });
  expect(map.buyStates.length).toBeLessThan(55);
  for (const { buyState, sellState, gain } of [constrained, unconstrained]) {
    expect(map.gain[map.buyStates.indexOf(buyState)][map.sellStates.indexOf(sellState)]).toBe(gain);
    expect(map.gain.flat().filter((each) => each !== null && each > unconstrained.gain)).toEqual([]);
  }
});

test.each([
  { step: 20_000 },
  { life: { type: 'weibull', shape: 200, scale: 10 } },
  { life: { type: 'weibull', shape: 0.05, scale: 1e12 } },
  { life: { type: 'lognormal', mu: 9, sigma: 0.001 } },
  { life: { type: 'lognormal', mu: 30, sigma: 10 } },
  { life: { type: 'normal', mean: 100, sd: 5000 } },
])('gives only finite numbers for %j', (changes) => {
  const result = study(changes);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('draws the inputs that are valid', () => {
  const pictures = replacementPictures({ ...exampleReplacement, newPrice: 'dear' });
  expect(Object.keys(pictures)).toEqual(['life', 'cost']);
  expect(pictures.cost.reduce((sum, [, cost]) => sum + cost, 0)).toBeCloseTo(16_000, 6);
});
