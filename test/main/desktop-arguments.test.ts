import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { commandIn, projectIn } from '../../src-main/electron/arguments';

const folder = resolve('work');
const project = resolve(folder, 'Łódź 100%.longeron');

test.each([
  [['Łódź 100%.longeron'], project],
  [['--no-sandbox', project], project],
  [[pathToFileURL(project).href], project],
  [['--project=Orlik'], resolve(folder, 'Orlik')],
  [['--updated'], undefined],
])('%j opens the window, on its project if it names one', (words, expected) => {
  expect(commandIn(['longeron', ...words])).toBeUndefined();
  expect(projectIn(['longeron', ...words], folder)).toBe(expected);
});

test.each([
  ['assess a.longeron --json', ['assess', 'a.longeron', '--json']],
  ['--no-sandbox selftest', ['selftest']],
  ['--no-sandbox -- run -- -a.json', ['run', '--', '-a.json']],
  ['--version', ['--version']],
  ['--', []],
])('“%s” is a command', (line, expected) => expect(commandIn(['longeron', ...line.split(' ')])).toEqual(expected));
