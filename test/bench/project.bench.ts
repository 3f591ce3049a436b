import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCase, report } from './measure';

const COMMAND = 'bin/longeron.cjs';
const folder = mkdtempSync(join(tmpdir(), 'longeron-'));
const models = ['longeron', 'longeron-inspected', 'wing-spar'].map(readCase);

/** No two control points have the same inputs, so none is found in the cache. */
function projectOf(count) {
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

/** The whole of `longeron assess`, from a cold start. */
async function assess(path) {
  const start = performance.now();
  const child = spawn(process.execPath, [COMMAND, 'assess', path], { stdio: 'ignore' });
  let megabytes = 0;
  const sampler = setInterval(() => (megabytes = Math.max(megabytes, megabytesOf(child.pid))), 250);
  const [code] = await once(child, 'exit');
  clearInterval(sampler);
  if (code !== 0) throw new Error(`assess ended with ${code}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

try {
  const path = projectOf(200);
  const small = await assess(path);
  report('200 control points, longeron assess', small.seconds, 's', 5);
  report('  peak memory, with the engine', small.megabytes, 'MB', 500);
  report('  again, with every result cached', (await assess(path)).seconds, 's');
  const large = await assess(projectOf(2000));
  report('2,000 control points, as a multiple of the time for 200', large.seconds / small.seconds, '×', 10);
  report('  peak memory, with the engine', large.megabytes, 'MB');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
