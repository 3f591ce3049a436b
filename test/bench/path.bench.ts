import { runCase } from '../../src-engine/analyses';
import { bestOf, readCase, report } from './measure';

const input = readCase('early-growth');
for (const method of ['lincoln', 'conditional']) {
  report(
    `a path of two sections with its bound, ${method}`,
    bestOf(() => runCase({ ...input, method }), 5, 1),
    'ms',
    1000,
  );
}
