import { expect, test } from 'vitest';
import { isPlainFileName, withExtension } from '../../src-renderer/dialogs/file-name';

test('a name gains the extension that it lacks', () => {
  expect(withExtension('Orlik 1.2', ['longeron'])).toBe('Orlik 1.2.longeron');
  expect(withExtension('Report.PDF', ['pdf'])).toBe('Report.PDF');
});

test('only the plain name of a file in the folder is taken', () => {
  expect(isPlainFileName('Dźwigar (kopia).pdf')).toBe(true);
  expect(['', '..', 'a/b', 'a\\b', 'C:x', 'what?'].filter(isPlainFileName)).toEqual([]);
});
