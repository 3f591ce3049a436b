import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { forkEngine } from '../../src-main/jobs/engine/fork';
import { resolveCase } from '../../src-shared/project/links';
import type { Change } from '../../src-shared/project/model';
import { recordsDataset, type TableReference } from '../../src-shared/project/table-reference';
import { takeFit, updateFromFit } from '../../src-shared/project/take-fit';
import { bracket, built, editOf, openStore, putCase, scratchFile } from './scratch';
import { codeOf, startWorkstation, valueOf } from './test-host';

async function start() {
  const workstation = await startWorkstation(() => forkEngine(built('engine-process.cjs')));
  const { api } = workstation;
  const offer = async (text: string) => {
    const bytes = Buffer.from(text);
    const { handle } = await valueOf(api.offerTable('pasted.csv', bytes.length));
    for (const part of [bytes.subarray(0, 5), bytes.subarray(5)]) {
      await valueOf(api.sendTablePart(handle, part.toString('base64')));
    }
    return handle;
  };
  const project = async () => present((await valueOf(api.session())).open).project;
  return { ...workstation, offer, project };
}

function present<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Error('There is no value.');
  return value;
}

const putRecords = (reference: TableReference | null): Change => ({
  type: 'dataset',
  id: 'specimens',
  value: recordsDataset('specimens', 'Specimens', present(reference)),
});

const fit = {
  kind: 'fit',
  name: 'Alloy',
  units: { length: 'mm', stress: 'MPa' },
  model: 'normal',
  data: { datasetId: 'specimens' },
  column: 'K',
};

describe('importing a table', () => {
  it('stores the file as it was chosen, and only with an edit', async () => {
    const { api, folder, path, choose } = await start();
    const text = `Nr;K\n${Array.from({ length: 150 }, (_, i) => `${i + 1};${i},5\n`).join('')}`;
    const file = scratchFile('próbki.csv', text, folder);
    choose('próbki.csv');
    const { handle } = present(await valueOf(api.chooseTable()));
    writeFileSync(file, 'changed meanwhile');
    const hash = createHash('sha256').update(text).digest('hex');
    const previewed = await valueOf(api.previewTable(handle, {}));
    expect(previewed).toMatchObject({ preview: { rowCount: 150, file: { name: 'próbki.csv', hash } } });
    expect(previewed).toHaveProperty('preview.rows.length', 100);

    const before = readFileSync(path);
    const reference = present(await valueOf(api.storeTable(handle, {})));
    expect(readFileSync(path).equals(before)).toBe(true);
    await valueOf(api.edit(editOf([putRecords(reference)])));
    expect(openStore(path).tables.bytesOf(reference.table).length).toBeLessThan(text.length);
    expect(await valueOf(api.tableRows(reference.table, 149, 10))).toEqual({ rows: [[150, 149.5]], lines: [151] });

    await api.releaseTable(handle);
    expect(await codeOf(api.previewTable(handle, {}))).toBe('import-ended');
  });

  it('asks about an ambiguous table, and stores it only once that is settled', async () => {
    const { api, offer } = await start();
    const handle = await offer('K\tn\n1,234\t1\n2,345\t2\n');
    expect(await valueOf(api.previewTable(handle, {}))).toMatchObject({ question: { option: 'decimal' } });
    expect((await api.storeTable(handle, {})).ok).toBe(false);
    expect(await valueOf(api.storeTable(handle, { decimal: 'comma' }))).toMatchObject({ rowCount: 2 });
  });

  it('takes numeric columns, and tells of the rows that it leaves out', async () => {
    const { api, offer } = await start();
    const handle = await offer('a,t,who\n1,10,x\n2,NA,y\n3,30,z\n');
    expect(await valueOf(api.takeColumns(handle, {}, [1, 0]))).toMatchObject({
      rows: [
        [10, 1],
        [30, 3],
      ],
      lines: [2, 4],
      messages: [{ code: 'import-rows-left-out', values: { rows: 1, line: 3 } }],
    });
    expect(await codeOf(api.takeColumns(handle, {}, [2]))).toBe('import-not-a-number');
    expect(await codeOf(api.takeColumns(handle, {}, [3]))).toBe('import-column-missing');
  });

  it('refuses a table that is too large, cut short, uneven or unknown', async () => {
    const { api } = await start();
    expect(await codeOf(api.offerTable('huge.csv', 201 * 2 ** 20))).toBe('file-too-large');
    const { handle } = await valueOf(api.offerTable('cut.csv', 10));
    expect(await codeOf(api.previewTable(handle, {}))).toBe('import-incomplete');
    expect(await codeOf(api.storeRows([{ name: 'K' }], [[1, 2]]))).toBe('row-uneven');
    expect(await codeOf(api.edit(editOf([putRecords({ table: 'none', columns: [], rowCount: 0 })])))).toBe(
      'table-missing',
    );
  });
});

describe('a fit in a project', () => {
  it('follows its records, and leaves its section stale until the new values are taken', async () => {
    const { api, told, project } = await start();
    const setRows = async (...values: number[]) => {
      const reference = await valueOf(
        api.storeRows(
          [{ name: 'K' }],
          values.map((value) => [value]),
        ),
      );
      await valueOf(api.edit(editOf([putRecords(reference)])));
    };
    const toughness = async () => {
      const now = await project();
      return resolveCase(now.cases.a.draft, now).toughness;
    };
    await setRows(33, 36, 39);
    await valueOf(api.edit(editOf([putCase('fit', fit), putCase('a', bracket())])));
    const taking = takeFit(await valueOf(api.fitOffer('fit')), { caseIds: ['a'] }, await project(), () => 'taken');
    await valueOf(api.edit(present(taking)));
    expect(await toughness()).toMatchObject({ mean: 36, sd: 3, source: { fit: { name: 'Alloy', caseId: 'fit' } } });
    expect(await valueOf(api.compute('x', resolveCase(fit, await project())))).toMatchObject({ rows: { used: 3 } });

    await setRows(30, 32, 34);
    expect(told.assessments.a.outdated).toEqual([{ fitId: 'fit', fitName: 'Alloy' }]);
    await vi.waitFor(() => expect(told.assessments.a).toMatchObject({ state: 'current', outdated: [{}] }), 10_000);
    await valueOf(api.undo());
    expect(told.assessments.a.outdated).toBeUndefined();
    await valueOf(api.redo());
    expect(await toughness()).toMatchObject({ mean: 36 });

    await valueOf(api.edit(present(updateFromFit(await valueOf(api.fitOffer('fit')), await project()))));
    expect(await toughness()).toMatchObject({ mean: 32, sd: 2 });
    expect(told.assessments.a.outdated).toBeUndefined();

    await setRows(30);
    expect(await codeOf(api.fitOffer('fit'))).toBe('fit-not-current');
  });
});
