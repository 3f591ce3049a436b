import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fixtureCase } from '../engine/cases';
import { built, scratchFile, scratchFolder } from './scratch';

const longeron = (...args) => spawnSync(process.execPath, [built('cli.cjs'), ...args], { encoding: 'utf8' });

it('prints what a fleet has learnt, by the method that is asked for', () => {
  const { status, stdout, stderr } = longeron(
    'run',
    scratchFile('a.json', fixtureCase('tracking')),
    '--method',
    'conditional',
  );
  expect(status).toBe(0);
  expect(stdout).toContain('Cracks grow at 1.6 (1.26 to 2) times the predicted speed');
  expect(stdout).toMatch(/^040 +1,200 +1\.9\d·10⁻¹² +2,02\d /m);
  expect(stderr).toContain('The findings are put down to growth speed alone');
  expect(stderr).toContain('Aircraft, row 2, Usage, row 1, Severity');
});

it('refuses to add a tracking case to a project, and says what to do instead', () => {
  const project = join(scratchFolder(), 'Fleet.longeron');
  longeron('new', project);
  const { status, stderr } = longeron('add', project, scratchFile('a.json', fixtureCase('tracking')));
  expect(status).not.toBe(0);
  expect(stderr).toContain('a project keeps its fleet in logs');
});
