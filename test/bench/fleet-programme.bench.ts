import { runCase } from '../../src-engine/analyses';
import { bestOf, peakMegabytes, readCase, report } from './measure';

const fleets = [
  ['the thesis’s 10 aircraft', {}, 200, 2000],
  ['100 aircraft entering every 137 h', { aircraft: 100, entryInterval: 137 }, 2000, 30_000],
];
for (const [name, changes, allGoal, minimaxGoal] of fleets) {
  const input = { ...readCase('fleet'), ...changes };
  report(
    `${name}, p(n) for all n`,
    bestOf(() => runCase({ ...input, minimax: false, compareSchedules: false })),
    'ms',
    allGoal,
  );
  report(
    `${name}, with the minimax and all schedules`,
    bestOf(() => runCase(input), 10, 1),
    'ms',
    minimaxGoal,
  );
}
report('peak memory of the process', peakMegabytes(), 'MB', 300);
