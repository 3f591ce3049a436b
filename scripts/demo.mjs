// Assesses the example project and writes its report into demo/, afresh each time.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const project = join('demo', 'orlik.longeron');
const report = join('demo', 'orlik.pdf');

function longeron(...args) {
  console.log(`\n$ longeron ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [join('bin', 'longeron.cjs'), ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(join(import.meta.dirname, '..'));
mkdirSync('demo', { recursive: true });
for (const file of [project, report]) rmSync(file, { force: true });
longeron('new', project, '--example');
longeron('assess', project);
longeron('report', project, '--out', report);
