import { runCase } from '../../src-engine/analyses';
import { exampleParisStudy } from '../../src-main/example/studies/paris-life';
import { bestOf, peakMegabytes, report } from './measure';

const time = bestOf(() => runCase(exampleParisStudy));
report('life under a spectrum, with all its curves', time, 'ms', 20);
report('peak memory of the process', peakMegabytes(), 'MB', 300);
