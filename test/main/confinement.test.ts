import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { chooseInFolder } from '../../src-main/browser/folder-dialog';
import { isWithin } from '../../src-main/confinement';

const root = mkdtempSync(join(tmpdir(), 'longeron-'));
const folder = join(root, 'work');
mkdirSync(join(folder, 'drafts.pdf'), { recursive: true });
mkdirSync(join(root, 'work-other'));
for (const name of ['outside.pdf', 'work/report 10.pdf', 'work/report 9.PDF', 'work/notes.txt']) {
  writeFileSync(join(root, name), '');
}
symlinkSync(join(root, 'outside.pdf'), join(folder, 'link.pdf'));
symlinkSync(join(root, 'missing.pdf'), join(folder, 'dangling.pdf'));
symlinkSync(root, join(folder, 'up'));
symlinkSync(folder, join(root, 'alias'));
afterAll(() => rmSync(root, { recursive: true }));

describe('a folder', () => {
  test.each(['work/notes.txt', 'work/new.pdf', 'work/..new.pdf', 'work/new/deep.pdf', 'alias/notes.txt'])(
    'holds %s',
    (path) => expect(isWithin(folder, join(root, path))).toBe(true),
  );

  test.each(['outside.pdf', 'work', 'work-other/a.pdf', 'work/link.pdf', 'work/dangling.pdf', 'work/up/new.pdf'])(
    'does not hold %s',
    (path) => expect(isWithin(folder, join(root, path))).toBe(false),
  );
});

describe('the browser’s file dialog', () => {
  const save = { mode: 'save' as const, title: 'Save', extensions: ['pdf'] };

  test('offers only the folder’s own files of the type asked for', async () => {
    const pick = vi.fn(async () => null);
    expect(await chooseInFolder(folder, save, pick)).toBeNull();
    expect(pick).toHaveBeenCalledWith({ ...save, folder, names: ['report 9.PDF', 'report 10.pdf'] });
  });

  test('answers with paths in the folder', async () => {
    expect(await chooseInFolder(folder, save, async () => ['rev 2.pdf'])).toEqual([join(folder, 'rev 2.pdf')]);
  });

  test.each(['../outside.pdf', '..\\outside.pdf', join(root, 'outside.pdf'), 'link.pdf', 'dangling.pdf'])(
    'refuses the name %s',
    async (name) => {
      for (const mode of ['open', 'save'] as const) {
        await expect(chooseInFolder(folder, { ...save, mode }, async () => [name])).rejects.toThrow('that folder only');
      }
    },
  );
});
