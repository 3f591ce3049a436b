import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readCase = (name) => JSON.parse(readFileSync(join('test/fixtures/cases', `${name}.json`), 'utf8'));

/** PROF's examples are not ours to ship. They are read from the folder of acceptance cases, where there is one. */
export function acceptanceCase(path) {
  const file = join(process.env.LONGERON_CASES ?? '../shared/cases', path);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  console.log(`  not measured: there is no ${file}`);
}

/** Milliseconds, warm: the best of `runs` after `warmUps` more. */
export function bestOf(work, runs = 10, warmUps = 3) {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times.slice(warmUps));
}

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** This process's largest resident size so far. */
export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

export function report(work, value, unit, goal) {
  const figure = `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`.padStart(10);
  const verdict = goal === undefined ? '' : `goal ${goal} ${unit}${value > goal ? '  MISSED' : ''}`;
  console.log(`  ${work.padEnd(66)}${figure}   ${verdict}`);
}
