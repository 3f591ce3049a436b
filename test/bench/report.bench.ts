import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, projectOf, timed } from './command';
import { median, report } from './measure';

const folder = mkdtempSync(join(tmpdir(), 'longeron-'));

/** With every result computed beforehand, as it is by the time an analyst asks for the report. */
function reportOn(path) {
  execFileSync(process.execPath, [COMMAND, 'assess', path], { stdio: 'ignore' });
  return timed('report', path, '--out', `${path}.pdf`);
}

try {
  const example = join(folder, 'example.longeron');
  execFileSync(process.execPath, [COMMAND, 'new', example, '--example'], { stdio: 'ignore' });
  const times = [];
  while (times.length < 5) times.push((await reportOn(example)).seconds);
  report('the example, longeron report, median of five', median(times), 's', 3);
  const large = await reportOn(projectOf(200, folder));
  report('200 control points, longeron report', large.seconds, 's', 60);
  report('  peak memory, with the engine', large.megabytes, 'MB', 1500);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
