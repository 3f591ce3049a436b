import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bracket, built, scratchFile } from './scratch';

const pod = { type: 'lognormal', median: 1, sigma: 0.5 };
const { initialFlaw: flaw } = bracket();
const many = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const to = 'as-built';

it.each([
  [
    'modifications[0].to',
    'No configuration is named “doubler”',
    { modifications: [{ time: 9, to: 'doubler', cracks: 'kept' }] },
  ],
  ['repairs[1].upTo', 'must rise', { repairs: [{ upTo: 6, to }, { upTo: 1.2, to }, { to }] }],
  ['inspections[0].findings', 'after only 900 h', { flown: 900, inspections: [{ time: 1000, pod, findings: [] }] }],
  [
    'inspections[0].findings',
    'no chance that the inspection at 1000 h was clear',
    { inspections: [{ time: 1000, pod: { type: 'ramp', from: 0, to: 0 }, findings: [] }] },
  ],
  ['usage', 'Use the lincoln or the conditional method', { method: 'astrass', usage: [{ from: 9, severity: 2 }] }],
  ['usage', '2400', { usage: many(2401, (from) => ({ from })) }],
  ['configurations', '30', { configurations: many(31, (i) => ({ name: `c${i}`, flaw })) }],
  ['modifications', '100', { modifications: many(101, (time) => ({ time, to, cracks: 'kept' })) }],
  ['repairs', '20', { repairs: many(21, (i) => ({ upTo: i + 1, to })) }],
])('refuses a life with one error, at %s: %s', (field, said, changes) => {
  const file = scratchFile('life.json', bracket(changes));
  const { status, stdout, stderr } = spawnSync(process.execPath, [built('cli.cjs'), 'run', file], { encoding: 'utf8' });
  const [error, ...others] = stderr.trimEnd().split('\n');
  expect([status, stdout, others]).toEqual([2, '', []]);
  expect(error).toContain(`, ${field}: `);
  expect(error.split(`, ${field}: `)[1].replace(/(\d)\D(\d{3})/, '$1$2')).toContain(said);
});
