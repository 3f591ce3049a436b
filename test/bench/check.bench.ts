import { runCase } from '../../src-engine/analyses';
import { acceptanceCase, bestOf, readCase, report } from './measure';

const cases = {
  'longeron-inspected': readCase('longeron-inspected'),
  'cp6-scatter': acceptanceCase('decisions/cp6-scatter.json'),
};

for (const [name, input] of Object.entries(cases)) {
  if (!input) continue;
  const time = bestOf(() => runCase({ ...input, check: {} }), 3, 1);
  report(`${name}, with the independent check`, time, 'ms', 5000);
}
