import { runCase } from '../../src-engine/analyses';
import { acceptanceCase, bestOf, peakMegabytes, readCase, report } from './measure';

const cases = { 'longeron-inspected': readCase('longeron-inspected'), cp6: acceptanceCase('risk/cp6.json') };

for (const [name, input] of Object.entries(cases)) {
  for (const method of input ? ['lincoln', 'conditional'] : []) {
    const time = bestOf(() => runCase({ ...input, method, times: undefined }));
    report(`${name}, two inspections, 200 output times, ${method}`, time, 'ms', name === 'cp6' ? 30 : 100);
  }
}
report('peak memory of the process', peakMegabytes(), 'MB', 200);
