import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectOf, timed } from './command';
import { report } from './measure';

const folder = mkdtempSync(join(tmpdir(), 'longeron-'));
const assess = (path) => timed('assess', path);

try {
  const path = projectOf(200, folder);
  const small = await assess(path);
  report('200 control points, longeron assess', small.seconds, 's', 5);
  report('  peak memory, with the engine', small.megabytes, 'MB', 500);
  report('  again, with every result cached', (await assess(path)).seconds, 's');
  const large = await assess(projectOf(2000, folder));
  report('2,000 control points, as a multiple of the time for 200', large.seconds / small.seconds, '×', 10);
  report('  peak memory, with the engine', large.megabytes, 'MB');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
