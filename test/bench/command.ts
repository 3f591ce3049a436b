import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCase } from './measure';

// The commands' backups stay out of the user's own folder.
const dataFolder = mkdtempSync(join(tmpdir(), 'longeron-data-'));
process.env.LONGERON_DATA = dataFolder;
process.once('exit', () => rmSync(dataFolder, { recursive: true, force: true }));

export const COMMAND = 'bin/longeron.cjs';
const models = ['longeron', 'longeron-inspected', 'wing-spar'].map(readCase);

/** No two control points have the same inputs, so none is found in the cache. */
export function projectOf(count, folder) {
  const path = join(folder, `${count}.longeron`);
  const files = Array.from({ length: count }, (_, i) => {
    const model = { ...models[i % models.length], controlPoint: undefined, section: undefined, times: undefined };
    const file = join(folder, `${i}.json`);
    writeFileSync(file, JSON.stringify({ ...model, name: `Point ${i}`, flightHours: 0.7 + i / 1e5 }));
    return file;
  });
  execFileSync(process.execPath, [COMMAND, 'new', path], { stdio: 'ignore' });
  execFileSync(process.execPath, [COMMAND, 'add', path, ...files], { stdio: 'ignore' });
  return path;
}

/** The resident size of a process and of its descendants, the engine among them. */
function megabytesOf(root) {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const all = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const within = (id) =>
    all.reduce((sum, [pid, parent, size]) => sum + (pid === id ? size : parent === id ? within(pid) : 0), 0);
  return within(root) / 1024;
}

/** The whole of a command, from a cold start. */
export async function timed(...words) {
  const start = performance.now();
  const child = spawn(process.execPath, [COMMAND, ...words], { stdio: 'ignore' });
  let megabytes = 0;
  const sampler = setInterval(() => (megabytes = Math.max(megabytes, megabytesOf(child.pid))), 250);
  const [code] = await once(child, 'exit');
  clearInterval(sampler);
  if (code !== 0) throw new Error(`${words[0]} ended with ${code}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}
