// The process that is fed the inputs, so that a crash or a hang takes only it. It answers how each reading ended.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { analysisOf, runCase } from '../../src-engine/analyses';
import { InputError } from '../../src-engine/messages/message';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { readCaseFile } from '../../src-main/import/case-file';
import { checkPicture } from '../../src-main/import/picture';
import { readTable } from '../../src-main/import/table/read-table';
import { additionOf } from '../../src-main/project/add-cases';
import { exportCase } from '../../src-main/project/export-cases';
import { ProjectStore } from '../../src-main/project/store';
import { readPaste } from '../../src-renderer/components/fields/table/pasted-text';
import { readNumber } from '../../src-shared/importing/number-text';
import { editSchema } from '../../src-shared/project/model';

export interface Reply {
  outcome: 'read' | 'refused' | 'fault';
  detail?: string;
}

const [folder] = process.argv.slice(2);

/** JSON would turn a NaN or an infinity into `null`, which elsewhere means "never". */
function checkNumbers(value: unknown, path = 'result') {
  if (typeof value === 'number') assert(Number.isFinite(value), `${path} is ${value}`);
  else if (value && typeof value === 'object') {
    for (const [key, part] of Object.entries(value)) checkNumbers(part, `${path}.${key}`);
  }
}

/** Each answers `false`, or throws an `InputError`, if it gives no result. */
const readers = {
  async table(bytes: Buffer) {
    const reading = await readTable(bytes, 'table', {});
    if ('question' in reading) {
      const { option, choices } = reading.question;
      assert(choices.length > 1, 'a question without a choice');
      const answer = option === 'header' ? Number(choices[0].value) : choices[0].value;
      const again = await readTable(bytes, 'table', { [option]: answer });
      assert(!('question' in again) || again.question.option !== option, 'an answered question is asked again');
      return false;
    }
    const { columns, rows, lines } = reading.table;
    assert.equal(new Set(columns.map(({ name }) => name)).size, columns.length);
    assert.equal(lines.length, rows.length);
    for (const row of rows) assert.equal(row.length, columns.length);
    checkNumbers(reading.table);
  },

  /** What is taken must also be fit to store and to export. */
  caseFile(bytes: Buffer) {
    const file = join(folder, 'case.json');
    writeFileSync(file, bytes);
    const read = readCaseFile(file);
    const store = ProjectStore.inMemory({ aircraftType: '', description: '', criteria: defaultCriteria });
    try {
      store.edit(editSchema.parse(additionOf([read], store)));
      assert(exportCase(Object.values(store.project.cases)[0], store).complete, 'a valid case is stored incomplete');
    } finally {
      store.close();
    }
  },

  engine(bytes: Buffer) {
    const draft = JSON.parse(bytes.toString());
    // The window draws these of a draft that is not valid too.
    checkNumbers(analysisOf(draft).pictures(draft), 'pictures');
    // A plan of hundreds of inspections is slow, but it reports progress and can be cancelled: that is no hang.
    const patience = performance.now() + 5000;
    const cancelled = new Error();
    try {
      checkNumbers(runCase(draft, () => assert(performance.now() < patience, cancelled)));
    } catch (error) {
      if (error === cancelled) return false;
      throw error;
    }
  },

  picture: (content: Buffer) => assert.match(checkPicture({ file: 'picture', content }), /^(png|jpeg)$/),

  paste(bytes: Buffer) {
    const columns = 1 + (bytes.length % 3);
    const block = readPaste(bytes.toString(), columns, 1000);
    if (typeof block === 'string') return false;
    assert(block.rows[0].length >= 1 && block.rows[0].length <= columns, 'the block does not fit');
    for (const row of block.rows) assert.equal(row.length, block.rows[0].length);
    checkNumbers(block);
  },

  number(bytes: Buffer) {
    const text = bytes.toString();
    const readings = ([undefined, '.', ','] as const).map((mark) => readNumber(text, mark));
    checkNumbers(readings);
    const [plain] = readings;
    if (plain.kind !== 'number') return false;
    // Where the language reads the text too, the two agree.
    if (!Number.isNaN(Number(text))) assert(plain.value === Number(text), `read as ${plain.value}`);
  },
};
export type ReaderName = keyof typeof readers;

async function replyTo(reader: ReaderName, bytes: Buffer): Promise<Reply> {
  try {
    return { outcome: (await readers[reader](bytes)) === false ? 'refused' : 'read' };
  } catch (error) {
    if (!(error instanceof InputError)) return { outcome: 'fault', detail: (error as Error).stack ?? String(error) };
    const texts = error.problems.map(({ text }) => text);
    // Only the engine is given no "NaN" that it might quote.
    const isClear = (text: string) =>
      !/undefined|\{\{|\[object /.test(text) && (reader !== 'engine' || !/NaN/.test(text));
    if (texts.length > 0 && texts.every(isClear)) return { outcome: 'refused' };
    return { outcome: 'fault', detail: `An unclear refusal: ${texts.join(' ')}` };
  }
}

process.on('message', async ([reader, bytes]: [ReaderName, Buffer]) => process.send!(await replyTo(reader, bytes)));
