import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';

const launcher = resolve(import.meta.dirname, '../bin/longeron.cjs');

/** Writes the example as it is once it has been printed, with all its results. They are computed once in a run. */
export function copyAssessedExample(path: string) {
  const kept = join(process.env.LONGERON_DATA, 'assessed-example.longeron');
  if (!existsSync(kept)) {
    const cwd = mkdtempSync(join(process.env.LONGERON_DATA, 'example-'));
    for (const line of ['new p.longeron --example', 'report p.longeron --out p.xlsx']) {
      execFileSync(process.execPath, [launcher, ...line.split(' ')], { cwd, stdio: 'pipe' });
    }
    renameSync(join(cwd, 'p.longeron'), kept);
  }
  copyFileSync(kept, path);
}
