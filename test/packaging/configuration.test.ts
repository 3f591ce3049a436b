import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { PROJECT_EXTENSION } from '../../src-main/project/extension';

const root = resolve(import.meta.dirname, '../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const config = load(read('electron-builder.yml'));

test('electron-builder’s own schema accepts the configuration, and would refuse a slip in it', () => {
  const schema = JSON.parse(read('node_modules/app-builder-lib/scheme.json'));
  const validate = new Ajv({ strict: false }).compile(schema);
  validate(config);
  expect(validate.errors).toBeNull();
  expect(validate({ ...config, nsis: { ...config.nsis, perUser: true } })).toBe(false);
  expect(validate({ ...config, electronFuses: { runAsNode: 'no' } })).toBe(false);
});

test('every file of packaging/ that it names is there', () => {
  const named = JSON.stringify(config).match(/packaging\/[\w.-]+/g)!;
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

test('the Windows installer holds everything, and asks for no administrator', () => {
  expect(config.win).toMatchObject({ target: ['nsis', 'zip'], requestedExecutionLevel: 'asInvoker' });
  expect(config.nsis).toMatchObject({ oneClick: true, perMachine: false, packElevateHelper: false });
  expect(config.publish).toBeNull();
});

test('every platform associates the project file by the same names', () => {
  const [{ ext, name, mimeType }] = config.fileAssociations;
  expect(ext).toBe(PROJECT_EXTENSION);
  expect(read(config.nsis.include)).toContain(`Software\\Classes\\${name}\\shell\\open\\command`);
  expect(read('packaging/add-to-desktop.sh')).toContain(`MimeType=${mimeType};`);
});

test('the inspect fuse, which the test build leaves on, is off in a real one', () => {
  expect(config.electronFuses.enableNodeCliInspectArguments).toBe(false);
});

test('the icon is large enough for macOS', () => {
  expect(PNG.sync.read(readFileSync(join(root, config.icon)))).toMatchObject({ width: 1024, height: 1024 });
});
