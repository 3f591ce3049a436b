import { runCase } from '../../src-engine/analyses';
import { evenSteps } from '../../src-engine/numerics/grid';
import { bestOf, readCase, report } from './measure';

const plan = readCase('plan');
report(
  'a plan of ten inspections, with its regular form',
  bestOf(() => runCase(plan)),
  'ms',
  200,
);

for (const [method, goal] of [
  ['lincoln', 300],
  ['conditional', 1500],
]) {
  const input = { ...readCase('scatter'), method, times: undefined };
  report(
    `growth scatter, 200 output times, ${method}`,
    bestOf(() => runCase(input), 10, 1),
    'ms',
    goal,
  );
}

const base = { ...readCase('longeron-inspected'), method: 'conditional' };
const tenfold = (name, make, count) => {
  const [few, many] = [count, 10 * count].map((size) => make(size)).map((input) => bestOf(() => runCase(input), 3, 1));
  report(`${10 * count} ${name} against ${count}`, many / few, 'times', 10);
};
tenfold('output times', (count) => ({ ...base, times: evenSteps(1, base.serviceLife, count) }), 200);
const growthOf = (count) => evenSteps(0, 1, count).map((share) => [3000 * share, 1.43 / (1 - share / 1.26) ** 2]);
tenfold('growth points', (count) => ({ ...base, times: undefined, growth: { points: growthOf(count) } }), 100);
