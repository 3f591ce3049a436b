import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { checkPicture } from '../../src-main/import/picture';
import type { ReportInput } from '../../src-main/report/input';
import { additionOf } from '../../src-main/project/add-cases';
import { exportCase } from '../../src-main/project/export-cases';
import type { Change } from '../../src-shared/project/model';
import type { ReportSettings } from '../../src-shared/project/report-settings';
import { jpeg, png } from './pictures';
import { bracket, editOf, openStore, putCase, scratchStore } from './scratch';
import { codeOf, heldEngine, startWorkstation, valueOf } from './test-host';

const putReport = (report: ReportSettings): Change => ({
  type: 'settings',
  value: { aircraftType: 'Trainer', description: '', criteria: defaultCriteria, report },
});

async function startDesk() {
  const engine = heldEngine();
  const workstation = await startWorkstation(engine.start);
  /** Answers the engine until the call ends, and tells what was asked of it. */
  async function through<T>(call: Promise<T>) {
    const from = engine.requests.length;
    let ended = false;
    void call.finally(() => (ended = true));
    while (!ended) await (engine.held.length > 0 ? engine.answer() : new Promise(setImmediate));
    const asked = engine.requests.slice(from).filter((request) => request.type === 'run');
    return { tasks: asked.map(({ task }) => task), input: asked.at(-1)?.input as ReportInput };
  }
  return { ...workstation, engine, through };
}

describe('a picture', () => {
  const check = (content: Buffer) => checkPicture({ file: 'rib', content });
  const patched = (bytes: Buffer, at: number, patch: number[]) => bytes.fill(Buffer.from(patch), at, at + patch.length);
  const frame = jpeg().indexOf(Buffer.from([0xff, 0xc0]));

  it('is known by its content, whatever follows its end', () => {
    const padded = [png(), jpeg()].map((bytes) => Buffer.concat([bytes, Buffer.from('trailer')]));
    expect([png(), jpeg(), ...padded].map(check)).toEqual(['png', 'jpeg', 'png', 'jpeg']);
  });

  it.each([
    ['an empty file', Buffer.alloc(0), 'not a PNG or JPEG'],
    ['a GIF', Buffer.from('GIF89a'), 'not a PNG or JPEG'],
    ['a PNG cut short', png().subarray(0, -40), 'damaged or cut short'],
    ['a damaged PNG', patched(png(), 80, [1, 2, 3]), 'damaged or cut short'],
    ['a JPEG cut short', jpeg().subarray(0, -400), 'damaged or cut short'],
    ['a JPEG cut in its header', jpeg().subarray(0, 30), 'damaged or cut short'],
    ['a CMYK JPEG', patched(jpeg(), frame + 9, [4]), 'CMYK'],
    ['too many pixels', patched(jpeg(), frame + 5, [0x20, 0, 0x20, 0]), 'limit is 25 megapixels'],
    ['too many bytes', Buffer.concat([png(), Buffer.alloc(10 * 2 ** 20)]), 'at most 10 MB'],
  ])('is refused: %s', (_, content, words) => {
    expect(() => check(content)).toThrow(words);
  });

  it('is kept for Undo, travels in a case file, and is stored again without its data', () => {
    const store = scratchStore();
    const picture = store.pictures.hold('rib.png', 'png', png());
    store.edit(editOf([putCase('a', bracket({ picture })), putReport({ logo: picture, number: '7/26' })]));
    store.edit(editOf([putCase('a', bracket())]));
    store.undo();
    const reopened = openStore(store.path);
    expect(reopened.project.settings.report).toEqual({ logo: picture, number: '7/26' });

    const draft = JSON.parse(exportCase(reopened.project.cases.a, reopened).text);
    const other = scratchStore();
    other.edit(additionOf([{ file: 'a.json', draft }], other));
    expect(Object.values(other.project.cases)[0].draft.picture).toEqual(picture);
    expect(png().equals(openStore(other.path).pictures.bytesOf(picture.hash))).toBe(true);
    expect(() => additionOf([{ file: 'a.json', draft: bracket({ picture }) }], other)).toThrow('no "data"');
  });
});

describe('the draft report', () => {
  it('computes nothing for what it leaves out, and is in its own language', async () => {
    const { api, engine, through } = await startDesk();
    await valueOf(api.edit(editOf([putCase('a', bracket({ crackSizes: {} }))])));
    await engine.answerAll();
    for (const omitted of [{ omittedParts: ['selfTest', 'crackSizes'] }, { omittedCases: ['a'] }] as ReportSettings[]) {
      await valueOf(api.edit(editOf([putReport({ language: 'pl', omittedParts: ['selfTest'], ...omitted })])));
      await engine.answerAll();
      const { tasks, input } = await through(api.previewReport());
      expect(tasks.filter((task) => task !== 'aircraft')).toEqual(['loadPrinter', 'report']);
      expect(input.language).toBe('pl');
    }
    await valueOf(api.edit(editOf([putReport({})])));
    expect((await through(api.previewReport())).tasks).toEqual(expect.arrayContaining(['selfTest', 'supplement']));
  });

  it('is saved as it was previewed, until the project changes', async () => {
    const { api, through, choose, folder } = await startDesk();
    await through(api.previewReport());
    choose('r.pdf');
    expect((await through(api.saveReport())).tasks).toEqual([]);
    expect(readFileSync(join(folder, 'r.pdf'), 'utf8')).toBe('report');
    await valueOf(api.edit(editOf([putReport({ revision: 'B' })])));
    expect((await through(api.saveReport())).input.settings.report).toEqual({ revision: 'B' });
  });

  it('finds that it cannot be written before any work, and leaves no file', async () => {
    const { api, engine, choose, folder } = await startDesk();
    mkdirSync(join(folder, 'out', 'taken.pdf'), { recursive: true });
    writeFileSync(join(folder, 'out', 'file'), '');
    for (const [name, code] of [
      ['absent/r.pdf', 'folder-missing'],
      ['file/r.pdf', 'folder-missing'],
      ['taken.pdf', 'file-is-folder'],
    ]) {
      choose(join('out', name));
      expect(await codeOf(api.saveReport())).toBe(code);
    }
    expect([engine.requests, readdirSync(join(folder, 'out')).sort()]).toEqual([[], ['file', 'taken.pdf']]);
  });
});
