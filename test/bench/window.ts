import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { browserHost } from '../e2e/harness-browser';

/** Does `work` in a new folder, with the built command and a way to open the window, by default in Chromium. */
export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'longeron-bench-'));
  const env = { ...process.env, LONGERON_DATA: join(folder, 'data') };
  const longeron = (...args) =>
    execFileSync(process.execPath, ['bin/longeron.cjs', ...args], { env, stdio: 'pipe', maxBuffer: 2 ** 30 });
  const apps = [];
  const open = async (project, host = browserHost) => {
    apps.push(await host.start({ folder, env, project, wrap: (program) => program, watch: () => undefined }));
    return apps.at(-1);
  };
  try {
    await work({ folder, longeron, open });
  } finally {
    await Promise.allSettled(apps.map((app) => app.quit()));
    rmSync(folder, { recursive: true, force: true });
  }
}
