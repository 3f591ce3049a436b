import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as library from '../../src-main/library';
import { bracket, built, fixture, refusalOf, scratchFile, scratchFolder } from './scratch';

const { checkCase, fitTable, InputError, readCase, readTable, runCase } = library;
const units = { length: 'mm', stress: 'MPa' };

const printed = (...args: string[]) =>
  JSON.parse(execFileSync(process.execPath, [built('cli.cjs'), ...args, '--json'], { encoding: 'utf8' }));

it('exports what it has promised, and no more', () => {
  expect(Object.keys(library).sort()).toEqual(
    ['ENGINE_VERSION', 'InputError', 'checkCase', 'fitTable', 'readCase', 'readTable', 'runCase'].sort(),
  );
});

describe('cases', () => {
  it('gives what the command prints', () => {
    expect(runCase(readCase(fixture('bracket.json')))).toStrictEqual(printed('run', fixture('bracket.json')));
  });

  it.each(['usage', 'repairs', 'record'])(
    'runs the example life %s, which is synthetic and raises no warning',
    (name) => {
      const { inputStatuses, messages } = runCase(
        readCase(join(import.meta.dirname, `../../examples/lives/${name}.json`)),
      );
      expect(inputStatuses).toEqual(['synthetic']);
      expect(messages.filter(({ level }) => level !== 'info')).toEqual([]);
    },
  );

  it('leaves the case alone, and gives a result that may be changed', () => {
    const input = bracket();
    const first = runCase(input);
    const before = structuredClone(first);
    first.criteria.sfpof.acceptable = 1;
    first.units.length = 'in';
    expect(input).toEqual(bracket());
    expect(runCase(input)).toEqual(before);
  });

  it('names every problem of a value, and the line of a file’s first', () => {
    const bad = bracket({ flightHours: -1, servicelife: 5 });
    expect(() => checkCase(bad)).toThrow(/^servicelife: .+\nflightHours: .+$/);
    expect(refusalOf(() => readCase(scratchFile('a.json', bad))).text).toMatch(/a\.json, line \d+, servicelife: /);
  });

  it('refuses a kind other than the one asked for', () => {
    expect(checkCase(bracket(), 'risk')).toEqual(bracket());
    expect(refusalOf(() => checkCase(bracket(), 'fleet'))).toMatchObject({ path: ['kind'] });
    expect(refusalOf(() => readCase(fixture('bracket.json'), 'fleet')).text).toMatch(/line \d+, kind: .*fleet/);
  });

  it('refuses what only a script can give', () => {
    const circle = {};
    circle.self = circle;
    for (const flightHours of [NaN, Infinity, undefined, 1n, Math.random, Symbol(), circle]) {
      expect(refusalOf(() => runCase(bracket({ flightHours }))).path).toEqual(['flightHours']);
    }
    for (const input of [undefined, null, 'a.json', [], Promise.resolve()]) {
      expect(() => runCase(input)).toThrow(InputError);
    }
  });
});

describe('tables', () => {
  const sizes = 'size [in]\n0.01\n0.02\n0.04\n0.08\n0.16\n';

  it('fits as the command does, in the unit that a header names', async () => {
    const file = scratchFile('sizes.csv', sizes);
    const table = await readTable(file);
    const fit = fitTable(table, { model: 'lognormal', column: 1, units, sizeUnit: undefined });
    // The sizes' geometric mean is 0.04 in.
    expect(fit.distribution.mu).toBeCloseTo(Math.log(0.04 * 25.4), 6);
    expect(fit.parameters).toEqual(printed('fit', 'lognormal', file, '--units', 'mm,MPa').parameters);
    expect(fit.messages[0].text).toMatch(/taken to be in in, .* give sizeUnit\.$/);

    const told = fitTable(table, { model: 'lognormal', column: 1, units, sizeUnit: 'mm' });
    expect(told.distribution.mu).toBeCloseTo(Math.log(0.04), 6);
  });

  it('names the option that settles an ambiguous file', async () => {
    const file = scratchFile('loads.csv', 'n\tload\n1\t1,250\n2\t2,500\n3\t3,750\n');
    await expect(readTable(file)).rejects.toThrow(/decimal: "comma"/);
    expect((await readTable(file, { decimal: 'comma' })).rows[0]).toEqual([1, 1.25]);
  });

  it('refuses a missing file, a misspelt option or setting, and a table that was not awaited', async () => {
    const file = scratchFile('sizes.csv', sizes);
    const table = await readTable(file);
    await expect(readTable(join(scratchFolder(), 'none.csv'))).rejects.toThrow(InputError);
    await expect(readTable(file, { decimals: 'comma' })).rejects.toThrow(/^decimals: /);
    expect(refusalOf(() => fitTable(table, { model: 'weibul', column: 1 })).path).toEqual(['model']);
    expect(refusalOf(() => fitTable(table, { model: 'weibull', column: 'length' })).path).toEqual(['column']);
    expect(() => fitTable(Promise.resolve(table), { model: 'weibull', column: 1 })).toThrow(/^table\.columns: /);
  });
});
