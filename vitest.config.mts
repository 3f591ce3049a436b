import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import type { Reporter } from 'vitest/node';

// The tests, and the programs that they start, speak English on every machine.
process.env.LC_ALL = 'C.UTF-8';

// The backups that they make stay out of the user's own folder.
const dataFolder = mkdtempSync(join(tmpdir(), 'longeron-data-'));
process.env.LONGERON_DATA = dataFolder;
process.once('exit', () => rmSync(dataFolder, { recursive: true, force: true }));

/** Names each test that this machine could not run, and says why. */
const skippedTests: Reporter = {
  onTestRunEnd(modules) {
    for (const test of modules.flatMap(({ children }) => [...children.allTests('skipped')])) {
      const result = test.result();
      if (result.state === 'skipped' && result.note) console.log(`SKIPPED ${test.fullName}: ${result.note}`);
    }
  },
};

const pure = ['test/engine/**/*.test.ts', 'test/verification/**/*.test.ts'];

export default defineConfig({
  test: {
    reporters: ['default', skippedTests],
    projects: [
      {
        // The engine is pure, so its tests share a process, and the engine is loaded and warmed once.
        test: {
          name: 'engine',
          maxWorkers: '100%',
          isolate: false,
          include: pure,
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'code',
          maxWorkers: '100%',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', 'test/installed/**', ...pure],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        // The slow ones, after the rest and two at a time: each has several processes of its own.
        test: {
          name: 'product',
          include: ['test/e2e/**/*.test.ts', 'test/installed/**/*.test.ts'],
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 600_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
