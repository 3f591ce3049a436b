import { runCase } from '../../src-engine/analyses';
import { bestOf, readCase, report } from './measure';

const longeron = readCase('longeron');
const input = { ...longeron, toughness: { ...longeron.toughness, samples: 5 }, sensitivity: {} };

for (const method of ['lincoln', 'conditional']) {
  const time = bestOf(() => runCase({ ...input, method }), 10, 1);
  report(`longeron, its result and a full sensitivity study, ${method}`, time, 'ms', 1000);
}
