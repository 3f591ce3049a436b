import { expect, test } from 'vitest';
import { analyses } from '../../src-engine/analyses';
import { convertDraft } from '../../src-engine/input/conversion';
import { fieldsOf, innerSchema, schemaAt } from '../../src-engine/input/field';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { recordChange } from '../../src-main/issuing/field-changes';
import { numberHint } from '../../src-shared/fields/hint';
import { inputUnit } from '../../src-shared/fields/units';
import { fieldChangeText } from '../../src-shared/issuing/text';
import { en } from '../../src-shared/locales/en';
import { pl } from '../../src-shared/locales/pl';
import { wordingFor } from '../../src-shared/translation';

const wording = wordingFor('en');
const units = { length: 'mm', stress: 'MPa' } as const;

/** These are never shown by name, or are shown whole. */
const unnamed = ['$schema', 'kind', 'points'];
const whole = ['source', 'sources', 'picture', 'data', 'testFlights'];

function namesIn(schema, parent = '') {
  const entry = innerSchema(schema, 0);
  if (entry) return namesIn(entry, parent);
  return Object.entries(fieldsOf(schema))
    .filter(([name]) => !unnamed.includes(name))
    .flatMap(([name, field]) => [[parent, name], ...(whole.includes(name) ? [] : namesIn(field, name))]);
}

test.each([en, pl])('every field has a name in each language (%#)', ({ fields }) => {
  const all = Object.values(analyses).flatMap(({ schema }) => namesIn(schema));
  expect(all.length).toBeGreaterThan(300);
  const lacking = all.filter(
    ([parent, name]) => !(`${parent}/${name}` in fields || name in fields || parent === 'levels'),
  );
  expect([...new Set(lacking.map((each) => each.join('/')))]).toEqual([]);
});

test('a change of units reaches every size and stress of a life, and no time', () => {
  const life = (length, stress) => ({
    flown: 25.4,
    inspections: [{ time: 25.4, pod: { type: 'ramp', from: length, to: 'half' }, findings: [{ size: length }] }],
    usage: [{ from: 25.4, severity: 2, maxStress: { location: stress } }],
    configurations: [
      { flaw: { scale: length, shape: 2 }, growth: { points: [[25.4, length]] }, repairs: [{ upTo: length }] },
    ],
  });
  const converted = convertDraft(life(25.4, 6.894757293168361), riskCaseSchema, units, { length: 'in', stress: 'ksi' });
  expect(converted).toEqual(life(1, 1));
});

test('a number finds its unit and its range by its path', () => {
  const risk = { kind: 'risk', units };
  expect(inputUnit(risk, ['usage', 0, 'from'], wording)).toBe('h');
  expect(inputUnit(risk, ['inspections', 0, 'pod', 'from'], wording)).toBe('mm');
  expect(inputUnit(risk, ['configurations', 2, 'geometry', 'points', 0, 1], wording)).toBe('√m');
  expect(inputUnit({ kind: 'replacement', life: { type: 'weibull' } }, ['life', 'scale'], wording)).toBe('h');
  const hint = (...path) => numberHint(schemaAt(riskCaseSchema, risk, path), wording);
  expect(hint('usage', 0, 'severity')).toBe('From 0.01 to 100. By default, 1.');
  expect(hint('criticalSize')).toBeUndefined();
});

test('a comparison names an event by its kind and time, whatever its row', () => {
  const at = (time, more = {}) => ({ time, pod: { type: 'ramp', from: 1, to: 2 }, ...more });
  const before = {
    inspections: [at(1000), at(2000), at(3000, { probability: 0.9 }), at(4000)],
    modifications: [{ time: 50 }],
  };
  const after = {
    inspections: [
      at(3500, { probability: 0.9 }),
      at(4000),
      at(2000, { findings: [{ size: 2.6 }] }),
      at(1000, { findings: [] }),
    ],
    usage: [{ from: 2500, severity: 1.35 }],
  };
  const { fields } = recordChange(
    { type: 'settings' },
    { kind: 'risk', units, ...before },
    { kind: 'risk', units, ...after },
  );
  expect(fields.map((change) => fieldChangeText(change, wording).replaceAll('\u00a0', ' '))).toEqual([
    'Inspection at 1,000 h, Outcome: — → clear',
    'Inspection at 2,000 h, Outcome: — → 2.6 mm',
    'Inspection at 3,000 h, Time: 3,000 h → 3,500 h',
    'Modification at 50 h: removed',
    'Usage from 2,500 h: added',
    'Usage from 2,500 h, Severity: — → 1.35',
  ]);
});
