import { fork, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { bundle } from '../main/bundle';
import { mutations, type Mutations } from './mutations';
import type { ReaderName, Reply } from './readers';
import { cases, illustratedCase, numberTexts, pictures, tableTexts, workbook } from './samples';

/** How many times the usual number of inputs to try. */
const SCALE = Number(process.env.LONGERON_FUZZ ?? 1);
const FIRST_SEED = Number(process.env.LONGERON_FUZZ_SEED ?? 0);
/** Far beyond any honest reading of inputs so small, on however busy a machine. */
const HANG_MS = 30_000;
const MAX_FAULTS = 8;
const KEPT = join(import.meta.dirname, '../../test-results/fuzz');

const script = await bundle(join(import.meta.dirname, 'readers.ts'));
const folder = mkdtempSync(join(tmpdir(), 'longeron-'));
let child: ChildProcess | undefined;
afterAll(() => {
  child?.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
});

function feed(reader: ReaderName, bytes: Buffer) {
  const reading = (child ??= fork(script, [folder], {
    serialization: 'advanced',
    execArgv: ['--max-old-space-size=2048'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  }));
  return new Promise<Reply>((answer) => {
    const limit = setTimeout(() => reading.kill('SIGKILL'), HANG_MS);
    const end = (reply: Reply) => {
      clearTimeout(limit);
      reading.removeAllListeners('message').removeAllListeners('exit');
      answer(reply);
    };
    reading.once('message', end).once('exit', (code, signal) => {
      child = undefined;
      end({ outcome: 'fault', detail: reading.killed ? 'It hung.' : `It crashed: ${signal ?? code}.` });
    });
    reading.send([reader, bytes]);
  });
}

const [xlsx, xls] = [workbook('xlsx'), workbook('biff8')];
const encoded = ({ pick }: Mutations, text: string) => Buffer.from(text, pick(['utf8', 'utf16le', 'latin1'] as const));
const caseText = ({ pick }: Mutations) => JSON.stringify(pick([...cases, illustratedCase]), null, 1);

const campaigns: [title: string, ReaderName, inputs: number, make: (mutate: Mutations) => Buffer | string][] = [
  ['text tables with spoilt bytes', 'table', 500, (m) => m.bytes(encoded(m, m.pick(tableTexts)))],
  ['text tables with spoilt cells', 'table', 1000, (m) => m.text(m.pick(tableTexts))],
  ['workbooks with spoilt bytes', 'table', 300, (m) => m.bytes(m.pick([xlsx, xls, xls]))],
  ['workbooks with spoilt XML', 'table', 200, (m) => m.workbookPart(xlsx)],
  [
    'case files with spoilt text',
    'caseFile',
    300,
    (m) => m.pick([m.text(caseText(m)), m.bytes(Buffer.from(caseText(m)))]),
  ],
  ['case files with spoilt fields', 'caseFile', 500, (m) => JSON.stringify(m.structure(JSON.parse(caseText(m))))],
  ['cases with extreme numbers, computed', 'engine', 120, (m) => JSON.stringify(m.numbers(m.pick(cases)))],
  ['pictures with spoilt bytes', 'picture', 400, (m) => m.bytes(m.pick([pictures.png, pictures.jpeg, pictures.jpeg]))],
  ['pictures with spoilt chunks', 'picture', 200, (m) => m.pngChunk(pictures.png)],
  ['pasted texts', 'paste', 1000, (m) => m.text(m.pick(tableTexts))],
  ['typed numbers', 'number', 1000, (m) => m.text(m.pick(numberTexts))],
];

test.each(campaigns)(
  '%s give a result or a clear error',
  async (title, reader, inputs, make) => {
    const outcomes = new Set<string>();
    const faults: string[] = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + inputs * SCALE && faults.length < MAX_FAULTS; seed++) {
      const input = Buffer.from(make(mutations(seed)));
      const { outcome, detail } = await feed(reader, input);
      outcomes.add(outcome);
      if (outcome !== 'fault') continue;
      const file = join(KEPT, `${title.replace(/\W+/g, '-')}-${seed}`);
      mkdirSync(KEPT, { recursive: true });
      writeFileSync(file, input);
      faults.push(`${file}: ${detail}`);
    }
    expect(faults.join('\n\n')).toBe('');
    // Inputs that were all refused, or all read, would have tried little.
    expect(outcomes).toEqual(new Set(['read', 'refused']));
  },
  (MAX_FAULTS + 4 * SCALE) * HANG_MS,
);
