import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { runCase } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { fitsOf } from '../../src-shared/project/fits';
import { copyAssessedExample } from '../assessed-example';
import { bracket, built, editOf, openStore, putCase, scratchFile, scratchFolder } from './scratch';

/** The built command, in a folder of its own that holds `a.json` and the given files. */
function commandWith(files: Record<string, string | Draft> = {}) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries({ 'a.json': bracket(), ...files })) scratchFile(name, content, cwd);
  const longeron = (line: string) =>
    spawnSync(process.execPath, [built('cli.cjs'), ...line.split(' ')], { cwd, encoding: 'utf8', maxBuffer: 1 << 26 });
  return { longeron, path: (name: string) => join(cwd, name) };
}

const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as Draft);

describe('longeron run', () => {
  it('adds the independent check, with the settings that a case has', () => {
    const { longeron } = commandWith({ 'b.json': bracket({ check: { seed: 7, lives: 3200 } }) });
    const [a, b] = jsonLines(longeron('run a.json b.json --check --json').stdout);
    expect(a.check).toMatchObject({ verdict: 'agrees', seed: 1, lives: 128_000 });
    expect(b.check).toMatchObject({ seed: 7, lives: 3200 });
    expect(longeron('run a.json --check').stdout).toContain('Agrees: The conditional result lies within');
  });

  it('prints a whole line of JSON for each case, in order, however long', () => {
    const times = Array.from({ length: 2000 }, (_, i) => 2 * i);
    const { longeron } = commandWith({ 'b.json': bracket({ section: 'b', times, method: 'misspelt' }) });
    const { stdout, status } = longeron('run b.json a.json --method conditional --json');
    const [b, a] = jsonLines(stdout);
    expect(status).toBe(0);
    expect(b.series).toHaveLength(2000);
    expect(a).toEqual({
      controlPoint: 'Bracket',
      section: 'a',
      inputStatuses: ['synthetic'],
      ...runCase(bracket({ method: 'conditional' })),
    });
  });

  it('prints a verdict that names its quantity, and says that inputs are synthetic', () => {
    const { stdout } = commandWith().longeron('run a.json');
    expect(stdout).toMatch(/^Bracket, section a\n/);
    expect(stdout).toMatch(/By λ: Level [A-E]/);
    expect(stdout).toContain('not measured: synthetic');
  });

  const lognormal = { type: 'lognormal', median: 1, sigma: 0.5 };
  it.each<[string, string | Draft]>([
    ['toughness.sd', bracket({ toughness: { type: 'normal', mean: 36, sd: -1 } })],
    [
      'growth.points[1][1]',
      bracket({
        growth: {
          points: [
            [0, 2],
            [10, 1],
          ],
        },
      }),
    ],
    ['geometry.points', bracket({ geometry: { points: [[1, 0.1]] } })],
    ['inspections[0].probability', bracket({ inspections: [{ time: 10, pod: lognormal, probability: 95 }] })],
    ['servicelife', bracket({ servicelife: 10 })],
    ['column 101', JSON.stringify(bracket()).slice(0, 100)],
  ])('refuses bad input in one line that names %s', (place, content) => {
    const { status, stdout, stderr } = commandWith({ 'bad.json': content }).longeron('run a.json bad.json');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^bad\.json, line \d+, .+\n$/);
    expect(stderr).toContain(`${place}: `);
  });
});

describe('usage', () => {
  it.each([
    ['asses p.longeron --json', '“asses” is neither a command'],
    ['--brwser', '“--brwser” is not understood'],
    ['run', 'missing required argument'],
    ['run a.json --method exact', 'lincoln, conditional, astrass'],
    ['run absent.json', 'absent.json was not found'],
    ['assess a.json', 'not a Longeron project'],
    ['assess p.longeron q.longeron', 'too many arguments'],
    ['new a.json', 'already exists'],
    ['report p.longeron --out r.docx', 'or in .xlsx'],
    ['report p.longeron --out r.pdf --lang xx', 'choices are en'],
  ])('refuses %s', (line, said) => {
    const { status, stderr } = commandWith().longeron(line);
    expect(stderr).toContain(said);
    expect(status).toBe(2);
  });

  it('gives its version', () => {
    expect(commandWith().longeron('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  });
});

describe('a project', () => {
  it('goes through new, add, assess, export and report', () => {
    const { longeron, path } = commandWith({ 'bad.json': '{' });
    expect(longeron('new p.longeron').status).toBe(0);
    expect(longeron('add p.longeron a.json bad.json').status).toBe(2);
    expect(longeron('add p.longeron a.json').status).toBe(0);
    expect(longeron('assess p.longeron').stdout).toMatch(
      /Bracket, section a +5,000\sh +Inspect by 4,684\sh .*\n +Synthetic inputs +Lincoln +SFPOF marginal /,
    );

    const assessed = readFileSync(path('p.longeron'));
    expect(jsonLines(longeron('assess p.longeron --json').stdout)).toMatchObject([
      runCase(bracket()),
      { kind: 'ranking', controlPoints: [{ rank: 1 }] },
      { kind: 'aircraft', lacking: [] },
    ]);
    expect(readFileSync(path('p.longeron')).equals(assessed)).toBe(true);

    const file = longeron('export p.longeron --out cases').stdout.trim();
    expect(JSON.parse(readFileSync(path(file), 'utf8'))).toEqual(bracket());
    expect(longeron('report p.longeron --out r.pdf').status).toBe(0);
    expect(readFileSync(path('r.pdf'), 'latin1')).toMatch(/^%PDF-/);
    expect(longeron('report p.longeron --out absent/r.pdf').status).toBe(2);
    expect(existsSync(path('absent'))).toBe(false);
  });

  it('is assessed as far as it is complete, and says what is not', () => {
    const { longeron, path } = commandWith();
    copyAssessedExample(path('p.longeron'));
    openStore(path('p.longeron')).edit(editOf([putCase('rib', bracket({ serviceLife: null }))]));
    const { status, stdout, stderr } = longeron('assess p.longeron');
    expect(stdout.match(/section [ab] .*\n +Illustrative inputs/g)).toHaveLength(4);
    expect(stdout).toMatch(/^Canopy longeron, whole path +6,000\sh +Acceptable to 6,000\sh.*\nIllustrative inputs/m);
    expect(stdout).toContain('The total is too low: it lacks Bracket');
    expect(stdout).toMatch(/Bracket, section a +– +Not computed/);
    expect(stderr).toContain('Bracket, section a was not assessed. Service life: A value is needed here.');
    expect(status).toBe(2);
  });

  it('lists its fits, and marks a section that rests on a changed one', () => {
    const { longeron, path } = commandWith();
    copyAssessedExample(path('p.longeron'));
    const store = openStore(path('p.longeron'));
    const [{ id, draft }] = fitsOf(store.project);
    store.edit(editOf([putCase(id, { ...draft, above: 5 })]));
    const { stdout, stderr } = longeron('assess p.longeron');
    expect(stdout).toMatch(/^\d +Frame flange .*\n +Stale input /m);
    expect(stdout).toMatch(/^Toughness from specimens .* Mean .*\nSynthetic inputs/m);
    expect(stderr).toContain('the fit “Peak stress from flights” have changed');
  });
});
