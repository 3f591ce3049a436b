import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Draft } from '../../src-engine/input/draft';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { fileNameFor } from '../../src-main/files/file-names';
import { MAX_CASE_MEGABYTES, readCaseFile } from '../../src-main/import/case-file';
import { additionOf } from '../../src-main/project/add-cases';
import { exportCases } from '../../src-main/project/export-cases';
import type { ProjectStore } from '../../src-main/project/store';
import { bracket, editOf, putCase, refusalOf, scratchFile, scratchFolder, scratchStore } from './scratch';

const refusalFor = (content: Parameters<typeof scratchFile>[1]) =>
  refusalOf(() => readCaseFile(scratchFile('case.json', content)));

function add(store: ProjectStore, ...drafts: Draft[]) {
  store.edit(
    additionOf(
      drafts.map((draft) => ({ file: 'case.json', draft })),
      store,
    ),
  );
}

const exported = (store: ProjectStore) =>
  exportCases(store, scratchFolder()).map(({ path }) => JSON.parse(readFileSync(path, 'utf8')) as Draft);

describe('reading a case file', () => {
  const draft = bracket({ controlPoint: 'Podłużnica' });
  const text = JSON.stringify(draft, null, '\t').replaceAll('\n', '\r\n');

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads %s', (_, bytes) => {
    expect(readCaseFile(scratchFile('case.json', bytes)).draft).toEqual(draft);
  });

  it.each([
    ['{\n "a": [[0, 1.', 'json-cut-off', 2, 14],
    ['{\n "a": 1\n', 'json-cut-off', 2, 8],
    ['{\n "a": "Cano', 'json-cut-off', 2, 12],
    ['{\n "a": 1,\n}', 'json-name-expected', 3, 1],
    ['{ "a": 1,43 }', 'json-name-expected', 1, 10],
    ['{ "a": 1\n  "b": 2 }', 'json-comma-expected', 2, 3],
    ['{ "a": NaN }', 'json-unexpected', 1, 8],
    ['{ "a": "C:\\data" }', 'json-backslash', 1, 8],
    ['{ // note\n}', 'json-comment', 1, 3],
    ['{}\n{}', 'json-more-after-end', 2, 1],
    ['{ "t": { "sd": 1,\n "sd": 2 } }', 'json-field-repeated', 2, 2],
    ['['.repeat(100), 'json-too-deep', 1, 33],
  ])('places the mistake in %j', (json, code, line, column) => {
    expect(refusalFor(json)).toMatchObject({ code, values: { line, column } });
  });

  it('names the line and the field of a bad value', () => {
    const json = JSON.stringify(bracket(), null, 1).replace('"sd": 3', '"sd": -3');
    const line = json.split('\n').findIndex((row) => row.includes('"sd"')) + 1;
    expect(refusalFor(json).text).toContain(`case.json, line ${line}, toughness.sd: Give a value of at least 0.`);
  });

  it('refuses what is no case, and does not guess a code page', () => {
    expect(refusalFor(' \n').code).toBe('file-empty');
    expect(refusalFor('[]').code).toBe('file-not-a-case');
    expect(refusalFor(Buffer.from('{\n"name": "Pod\xb3u\xbfnica"}', 'latin1')).values.line).toBe(2);
    expect(refusalOf(() => readCaseFile(scratchFolder())).code).toBe('file-is-folder');
    const large = scratchFile('large.json', '');
    truncateSync(large, MAX_CASE_MEGABYTES * 2 ** 20 + 1);
    expect(refusalOf(() => readCaseFile(large)).code).toBe('file-too-large');
  });
});

describe('adding and exporting', () => {
  it('gives back exactly what was added, in the order of the tree', () => {
    const store = scratchStore();
    const pod = { type: 'lognormal', median: 1, sigma: 0.5, source: { dataset: 'Eddy current', note: 'Synthetic' } };
    const a = bracket({ inspections: [{ time: 2000, pod }], remarks: '[\n 1,\n 2\n ]' });
    const b = bracket({ section: 'b', criteria: defaultCriteria });
    add(store, b, a);
    expect(Object.values(store.project.datasets).map(({ name }) => name)).toEqual([
      'Alloy',
      'Bracket growth',
      'Eddy current',
    ]);
    expect(exported(store)).toEqual([a, b]);
  });

  it('numbers a dataset whose name is taken by other content, and shares that too', () => {
    const store = scratchStore();
    const toughness = { type: 'normal', mean: 30, sd: 3, source: { dataset: 'Alloy' } };
    add(store, bracket(), bracket({ section: 'b', toughness }));
    add(store, bracket({ section: 'c', toughness }));
    expect(Object.keys(store.project.datasets)).toHaveLength(3);
    const numbered = { mean: 30, source: { dataset: 'Alloy (2)' } };
    expect(exported(store).map((draft) => draft.toughness)).toMatchObject([{ mean: 36 }, numbered, numbered]);
  });

  it('does not take the same numbers in other units for the same dataset', () => {
    const store = scratchStore();
    const inInches = bracket({ section: 'b', units: { length: 'in', stress: 'ksi' } });
    add(store, bracket(), inInches);
    expect(exported(store)[1].toughness).toMatchObject({ mean: 36, source: { dataset: 'Alloy (2)' } });
  });

  it('adds none if one repeats a section', () => {
    const store = scratchStore();
    add(store, bracket());
    expect(refusalOf(() => add(store, bracket({ section: 'b' }), bracket())).code).toBe('section-exists');
    expect(Object.keys(store.project.cases)).toHaveLength(1);
  });

  it('writes in the project’s criteria where they are not the defaults', () => {
    const store = scratchStore();
    const criteria = { ...defaultCriteria, cumulative: 1e-4 };
    add(store, bracket());
    store.edit(editOf([{ type: 'settings', value: { ...store.project.settings, criteria } }]));
    expect(exported(store)).toEqual([bracket({ criteria })]);
  });

  it('writes incomplete cases under safe, distinct names, and replaces no other file', () => {
    const store = scratchStore();
    const folder = scratchFolder();
    store.edit(editOf(['a', 'b'].map((id) => putCase(id, { kind: 'risk', name: '../Żebro: 1?' }))));
    expect(exportCases(store, folder).map(({ complete }) => complete)).toEqual([false, false]);
    expect(exportCases(store, folder)).toHaveLength(2);
    expect(readdirSync(folder)).toEqual(['01-Żebro-1.json', '02-Żebro-1.json']);
    scratchFile('02-Żebro-1.json', 'edited', folder);
    expect(refusalOf(() => exportCases(store, folder)).code).toBe('export-would-replace');
    expect(readFileSync(join(folder, '02-Żebro-1.json'), 'utf8')).toBe('edited');
    expect(fileNameFor('NUL', 'json')).toBe('NUL_.json');
  });
});

describe('order, leaving out and the aircraft’s limit', () => {
  const criteria = { ...defaultCriteria, sfpof: { ...defaultCriteria.sfpof, appliesTo: 'aircraft' } };
  function sharingStore() {
    const store = scratchStore();
    store.edit(editOf([{ type: 'settings', value: { ...store.project.settings, criteria } }]));
    return store;
  }

  it('survive export and add, with only the counted control points sharing the limit', () => {
    const [first, second] = [sharingStore(), sharingStore()];
    add(
      first,
      bracket({ controlPoint: 'Spar', section: 'a', sectionOrder: 2 }),
      bracket({ controlPoint: 'Spar', section: 'b', sectionOrder: 1 }),
      bracket({ controlPoint: 'Rib' }),
      bracket({ controlPoint: 'Variant', leftOut: true }),
    );
    const files = exported(first);
    expect(files).toMatchObject([
      { section: 'b' },
      { section: 'a' },
      { criteria: { sfpof: { controlPoints: 2 } } },
      { leftOut: true },
    ]);
    add(second, ...[files[1], files[0], ...files.slice(2)]);
    expect(exported(second)).toEqual(files);
    expect(Object.values(second.project.cases).filter(({ draft }) => draft.criteria)).toEqual([]);
  });

  it('reassesses every section when one more control point shares the limit', () => {
    const store = sharingStore();
    add(store, bracket({ controlPoint: 'Spar' }));
    let affected: string[] = [];
    store.onUpdate(({ affectedCases }) => (affected = affectedCases));
    add(store, bracket({ controlPoint: 'Rib' }));
    expect(affected).toHaveLength(2);
  });
});
