import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { afterAll, describe, expect, test, type TestContext } from 'vitest';
import { version } from '../../package.json';
import { runCase } from '../../src-engine/analyses';
import { serve } from '../e2e/harness-browser';
import { exampleData, libraryExamples } from './library-examples';
import { checkout, copySource, hasGit, publish, run, userEnv } from './machine';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'longeron-')));
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));

const isWindows = process.platform === 'win32';
const tarball = `longeron-${version}.tgz`;

function folderWith(name: string, files: Record<string, string> = {}) {
  const folder = join(root, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** Does `work` when it is first asked for, and gives every later caller the same. */
function shared<T>(work: () => Promise<T>) {
  let done: Promise<T> | undefined;
  return () => (done ??= work());
}

const gitUrl = shared(() => {
  copySource(join(root, 'repository'));
  return publish(join(root, 'repository'));
});

function needGit({ skip }: TestContext) {
  if (!hasGit && process.env.CI !== 'true') skip('git is not installed');
}

const packed = shared(async () => {
  const source = join(root, 'source');
  copySource(source);
  symlinkSync(join(checkout, 'node_modules'), join(source, 'node_modules'), 'junction');
  await run(source, 'npm', 'pack', '--pack-destination', '..');
  rmSync(source, { recursive: true });
});

/** Answers with the command. */
async function installGlobally(prefix: string, what: string, ...flags: string[]) {
  await run(root, 'npm', 'install', '--global', '--prefix', prefix, what, ...flags);
  return join(root, prefix, isWindows ? '' : 'bin', 'longeron');
}

/** A folder of an analyst's scripts. The library needs no install script, and so runs on the system's Node. */
const scripts = shared(async () => {
  await packed();
  const examples = Object.fromEntries(libraryExamples.map(({ file, text }) => [file, text]));
  const folder = folderWith('scripts', { 'package.json': '{}', ...exampleData, ...examples });
  await run(folder, 'npm', 'install', '--ignore-scripts', join('..', tarball));
  return folder;
});

async function expectWorking(longeron: string, folder: string) {
  const { verdict } = JSON.parse(await run(folder, longeron, 'run', 'splice.json', '--json'));
  expect(verdict.sfpof.value / runCase(JSON.parse(exampleData['splice.json'])).verdict.sfpof.value).toBeCloseTo(1, 9);

  await run(folder, longeron, 'new', 'Trainer.longeron');
  await run(folder, longeron, 'add', 'Trainer.longeron', 'splice.json');
  await run(folder, longeron, 'report', 'Trainer.longeron', '--out', 'report.pdf');
  const { text } = await extractText(new Uint8Array(readFileSync(join(folder, 'report.pdf'))), { mergePages: true });
  expect(text).toContain('Lower skin splice');

  // Elsewhere there is always a display, and a real browser would open.
  if (process.platform !== 'linux') return;
  const server = await serve(
    ['Trainer.longeron'],
    folder,
    { ...userEnv, LONGERON_DATA: join(folder, 'data') },
    'node',
    longeron,
  );
  try {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
    const page = await (await fetch(server.url)).text();
    expect(page).toContain('<title>Longeron</title>');
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], server.url));
    expect([script.status, script.headers.get('content-type')]).toEqual([200, expect.stringContaining('javascript')]);
  } finally {
    expect(await server.stop()).toBe(0);
  }
}

describe.concurrent('installed outside the checkout', () => {
  test('from a git URL, it computes, reports and serves', async (context) => {
    needGit(context);
    const folder = folderWith('from-git', { 'package.json': '{}', ...exampleData });
    await run(folder, 'npm', 'install', await gitUrl());
    await expectWorking(join(folder, 'node_modules', '.bin', 'longeron'), folder);
  });

  test('from npm pack, globally, it computes, reports and serves', async () => {
    await packed();
    await expectWorking(await installGlobally('global', tarball), folderWith('work', exampleData));
  });

  test('globally from a git URL, which npm cannot build, it says what to do', async (context) => {
    needGit(context);
    await expect(installGlobally('refused', await gitUrl())).rejects.toThrow(`npm install --global ${tarball}`);
  });

  test('with no install scripts, an old Node is told what to do, and the library loads no native code', async () => {
    const folder = await scripts();
    writeFileSync(
      join(folder, 'old-node.cjs'),
      `Object.defineProperty(process.versions, 'node', { value: '20.0.0' });`,
    );
    await expect(
      run(folder, 'node', '--require', './old-node.cjs', 'node_modules/longeron/bin/longeron.cjs', '--version'),
    ).rejects.toMatchObject({ code: 1, stderr: expect.stringMatching(/needs Node 22 .*--allow-scripts=node/s) });

    const loaded = await run(folder, 'node', '--print', `require('longeron'); Object.keys(require.cache).join('\\n')`);
    expect(loaded).toContain('library.cjs');
    expect(loaded).not.toMatch(/sqlite|typst/);
    expect(await run(folder, 'node', '--print', `require('longeron/case.schema.json').title`)).toBe('Longeron case\n');
  });

  test('the library’s examples type-check strictly, and print what its page says', async () => {
    const folder = await scripts();
    const compilerOptions = {
      strict: true,
      module: 'node16',
      target: 'es2022',
      types: [],
      checkJs: true,
      outDir: 'out',
    };
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, include: ['*.mts', '*.mjs', '*.cts'] }),
    );
    for (const file of ['types.mts', 'types.cts']) {
      writeFileSync(join(folder, file), readFileSync(join(import.meta.dirname, 'consumer.ts')));
    }
    const tsc = join(checkout, 'node_modules', 'typescript', 'bin', 'tsc');
    expect(await run(folder, 'node', tsc).catch(({ stdout, message }) => stdout + message)).toBe('');

    expect(libraryExamples).not.toHaveLength(0);
    for (const { file, output } of libraryExamples) {
      const script = file.endsWith('.mts') ? join('out', file.replace('.mts', '.mjs')) : file;
      expect(await run(folder, 'node', script), file).toBe(output);
    }
  });
});
