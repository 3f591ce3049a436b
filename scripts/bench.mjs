// Runs test/bench/*.bench.ts, or those named in the arguments. Each is bundled as the product is, and has a process
// of its own, so that none warms or swells another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';

const root = join(import.meta.dirname, '..');
const wanted = process.argv.slice(2);
const names = readdirSync(join(root, 'test/bench'))
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''))
  .filter((name) => wanted.length === 0 || wanted.includes(name));

console.log(`${availableParallelism()} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) {
  const file = join(root, 'test-results/bench', `${name}.mjs`);
  await build({
    input: join(root, 'test/bench', `${name}.bench.ts`),
    external: ['@playwright/test', 'better-sqlite3', 'electron'],
    platform: 'node',
    output: { file, format: 'esm', codeSplitting: false },
  });
  console.log(`\n${name}`);
  if (spawnSync(process.execPath, [file], { cwd: root, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
