import { spawnSync } from 'node:child_process';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { built, scratchFile, scratchFolder } from './scratch';

const files = {
  'kc.csv': 'Toughness\nspecimen;Kc\nA;30,5\nB;NA\nC;32,5\nD;34,5\n',
  'bad.csv': 'id,x\n1,2.5\n\n2,2.x\n3,4\n4,5\n',
  'doubt.csv': 'x\n1,234\n2,345\n',
  'cracks.csv': iconv.encode('id;Pęknięcie\n1;2\n2;4\n3;6\n', 'windows-1250'),
  'history.txt': '0\n1\n0\n1\n0\n',
  'k.csv': 'a (mm),K\n0,0.1\n10,0.1\n',
  'falling.csv': 'a,K\n0,0.1\n10,0.1\n5,0.2\n',
  'flights.csv': 'nz,t\n3,0:30\n4,1:00\n5,1:30\n3.5,1:00\n4.2,1:00\n',
  'minutes.csv': 'nz,t (min)\n3,30\n4,60\n5,90\n3.5,60\n4.2,60\n',
  'tests.csv': 'nz,stress\n1,10\n2,20\n3,30.1\n4,40\n',
  'fit.json': JSON.stringify({
    kind: 'fit',
    model: 'normal',
    column: 1,
    data: { columns: ['x'], rows: [[1], [2], [6]] },
  }),
};

function longeron(line: string) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) scratchFile(name, content, cwd);
  return spawnSync(process.execPath, [built('cli.cjs'), ...line.split(' ')], { cwd, encoding: 'utf8' });
}
const json = (line: string) => JSON.parse(longeron(`${line} --json`).stdout);

const GROWTH = 'fit growth-curve history.txt --units mm,MPa --hours 1 --initial-size 1 --law-c 1e-10 --law-m 3';

describe('longeron read', () => {
  it('prints the table as JSON', () => {
    expect(json('read doubt.csv --decimal comma')).toMatchObject({
      columns: ['x'],
      rowCount: 2,
      rows: [[1.234], [2.345]],
    });
  });

  it('prints it for reading, with its messages apart', () => {
    const { stdout, stderr } = longeron('read kc.csv');
    expect(stdout).toMatch(/--delimiter semicolon[^]*3 +A +30\.5/);
    expect(stderr).toContain('“Toughness”. Lines: 1.');
  });
});

describe('longeron fit', () => {
  it('fits the only column of numbers, and passes on what the reader said', () => {
    const { distribution, messages } = json('fit normal kc.csv');
    expect(distribution).toMatchObject({ mean: 32.5, sd: 2 });
    expect(messages).toContainEqual(expect.objectContaining({ code: 'skipped-preamble' }));
  });

  it('prints a result for reading, as `run` does for a fit case', () => {
    expect(longeron('fit normal kc.csv --units mm,MPa').stdout).toMatch(/Mean +32\.5 +MPa√m +[\d.]+ to/);
    expect(longeron('run fit.json').stdout).toMatch(/Mean +3 /);
  });

  it('lets a column’s name settle the code page', () => {
    expect(json('fit normal cracks.csv --column pęknięcie').distribution.mean).toBe(4);
  });

  it('takes a column’s unit from its header, and says so', () => {
    const { flightHours, messages } = json(
      'fit peak-stress minutes.csv --load-factor 1 --duration 2 --stress-at-one-g 20',
    );
    expect(flightHours).toBeCloseTo(1, 12);
    expect(messages[0].code).toBe('unit-from-header');
  });

  it('takes test flights from a second table', () => {
    const result = json(
      'fit peak-stress flights.csv --load-factor nz --duration t --stress-at-one-g 20 --test-flights tests.csv',
    );
    expect(result).toMatchObject({ flightHours: 1, transfer: { type: 'linear' } });
  });

  it('grows a crack by a law and a table, with a negative number and a decimal comma among the flags', () => {
    const { growth } = json(`${GROWTH} --geometry k.csv --stress-factor 100,0 --final-size 5`);
    // ΔK is 10 throughout, and there are two cycles an hour.
    expect(growth.points.at(-1)[0]).toBeCloseTo(0.004 / (2 * 1e-10 * 10 ** 3), 0);
    expect(json('fit gumbel kc.csv --above -1,5').rows.censored).toBe(0);
  });
});

it.each([
  ['read doubt.csv', /line 2: “1,234” is ambiguous.*--decimal point \(for 1234\), --decimal comma/],
  ['read kc.csv --header x', /--header: “x”/],
  ['fit normal bad.csv --column x', /--column: Row 4, column "x": "2.x"/],
  ['fit normal bad.csv', /Choose a column of bad.csv with --column/],
  ['fit normal kc.csv --floor 1', /--floor does not apply/],
  ['fit pod-hit-miss kc.csv --size Kc', /needs --hit/],
  ['fit gumbel kc.csv --above 4,600', /--above: “4,600” may be 4.6 or 4600/],
  ['fit peak-stress flights.csv --load-factor 1 --stress-at-one-g 9 --duration t --duration-unit minutes', /as hours/],
  [`${GROWTH} --handbook edge-crack`, /needs --width/],
  [`${GROWTH} --geometry falling.csv`, /--geometry falling.csv, line 4/],
  [`${GROWTH} --geometry k.csv --units in,ksi`, /k.csv is in mm, but the fit needs in/],
])('longeron %s exits 2 and names the cause', (line, text) => {
  const { status, stdout, stderr } = longeron(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(text);
});
