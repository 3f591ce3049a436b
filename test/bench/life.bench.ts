import { runCase } from '../../src-engine/analyses';
import { bestOf, peakMegabytes, readCase, report } from './measure';

const goals = { lincoln: 60, conditional: 200 };

for (const [method, goal] of Object.entries(goals)) {
  for (const name of ['usage', 'repairs', 'modifications', 'record-clear']) {
    const input = { ...readCase(`lives/${name}`), method };
    report(
      `${name}, ${method}`,
      bestOf(() => runCase(input)),
      'ms',
      goal,
    );
  }
}

for (const method of Object.keys(goals)) {
  const base = { ...readCase('lives/usage'), method };
  const [few, many] = [60, 600].map((count) => {
    const period = (_, i) => ({ from: (i * base.serviceLife) / count, severity: 1 + 0.3 * Math.sin(2.1 * i) });
    const time = bestOf(() => runCase({ ...base, usage: Array.from({ length: count }, period) }), 1, 0);
    report(`${count} usage periods, ${method}`, time, 'ms');
    return time;
  });
  report(`ten times the events, ${method}`, many / few, '×', 10);
}
report('peak memory of the process', peakMegabytes(), 'MB');
