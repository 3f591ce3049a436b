import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { analyses, parseCase } from '../../src-engine/analyses';
import { InputError } from '../../src-engine/messages/message';
import { readCaseFile } from '../../src-main/import/case-file';
import { createExample } from '../../src-main/project/create';
import { exportCases } from '../../src-main/project/export-cases';
import { fixtureCase } from '../engine/cases';
import { bracket, built, openStore, scratchFile, scratchFolder } from './scratch';

const text = execFileSync(process.execPath, [built('cli.cjs'), 'schema'], { encoding: 'utf8' });
const schema = JSON.parse(text);
const accepts = new Ajv({ strict: true }).compile(schema);

function exportedExample() {
  const project = join(scratchFolder(), 'Example.longeron');
  createExample(project);
  return exportCases(openStore(project), scratchFolder()).map(({ path }) => JSON.parse(readFileSync(path, 'utf8')));
}

function everyCase() {
  const files = readdirSync(new URL('../fixtures/cases', import.meta.url), { encoding: 'utf8', recursive: true });
  const fixtures = files.filter((name) => name.endsWith('.json')).map((name) => name.replace('.json', ''));
  return [...fixtures.map(fixtureCase), ...exportedExample(), { kind: 'path', sections: [bracket(), bracket()] }];
}

/** Each object within a value, with the way to it. Of a list, only the first entry is looked into. */
function objectsIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return objectsIn(value[0], [...path, 0]);
  return [{ object: value, path }, ...Object.keys(value).flatMap((key) => objectsIn(value[key], [...path, key]))];
}

it('is the file in the package', () => {
  expect(readFileSync(built('../case.schema.json'), 'utf8')).toBe(text);
});

it('accepts the fixtures and the example’s cases, of every kind, with or without $schema', () => {
  const cases = everyCase();
  expect(new Set(cases.map(({ kind }) => kind))).toEqual(new Set(Object.keys(analyses)));
  for (const input of cases.flatMap((each) => [each, { $schema: './case.schema.json', ...each }])) {
    expect(accepts(input), input.name).toBe(true);
    expect(parseCase(input).kind).toBe(input.kind);
  }
});

it('refuses a misspelt field at any depth', () => {
  for (const input of everyCase()) {
    for (const { object, path } of objectsIn(input)) {
      object.misspelt = 1;
      expect(accepts(input), [input.kind, ...path].join('.')).toBe(false);
      delete object.misspelt;
    }
  }
});

const fit = { kind: 'fit', model: 'normal', column: 1, data: { columns: ['Kc'], rows: [[30], [31]] } };
const growth = (...row) => ({ growth: { points: [[0, 1], row] } });

it.each([
  ['an unknown kind', bracket({ kind: 'riks' })],
  ['a missing field', bracket({ toughness: undefined })],
  ['a number as text', bracket({ flightHours: '0,75' })],
  ['a number out of range', bracket({ toughness: { type: 'normal', mean: 30, sd: -1 } })],
  ['an unknown unit', bracket({ units: { length: 'cm', stress: 'MPa' } })],
  ['another distribution’s fields', bracket({ initialFlaw: { type: 'weibull', mu: 1, sigma: 1 } })],
  ['a short row', bracket(growth(100))],
  ['a long row', bracket(growth(100, 2, 3))],
  ['another model’s field', { ...fit, threshold: 1 }],
  ['a column that is neither a name nor a place', { ...fit, column: 1.5 }],
  ['a cell that is a list', { ...fit, data: { columns: ['Kc'], rows: [[[30]]] } }],
])('refuses %s, as the engine does', (_, input) => {
  expect([bracket(growth(100, 2)), fit].map((sound) => accepts(sound))).toEqual([true, true]);
  expect(accepts(input)).toBe(false);
  expect(() => parseCase(input)).toThrow(InputError);
});

it('describes every field', () => {
  const undescribed = [];
  JSON.stringify(schema, (key, value) => {
    if (key === 'properties') undescribed.push(...Object.keys(value).filter((name) => !value[name].description));
    return value;
  });
  expect(undescribed).toEqual([]);
});

it('keeps $schema out of a project', () => {
  expect(readCaseFile(scratchFile('a.json', bracket({ $schema: './case.schema.json' }))).draft).toEqual(bracket());
});
