import { runCase } from '../../src-engine/analyses';
import { exampleReplacement } from '../../src-main/example/studies/replacement';
import { bestOf, peakMegabytes, report } from './measure';

for (const [states, goal] of [[40, 50], [400, 5000], [1000]]) {
  const step = 40_000 / states;
  const time = bestOf(() => runCase({ ...exampleReplacement, step, income: step }), 5, 2);
  report(`replacement, ${states} states, with age and block`, time, 'ms', goal);
}
report('replacement, peak memory', peakMegabytes(), 'MB', 300);
