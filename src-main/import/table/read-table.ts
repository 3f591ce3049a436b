import { noProgress, type Progress } from '../../../src-engine/progress';
import { MAX_TABLE_MEGABYTES, type ReadOptions, type TableReading } from '../../../src-shared/importing/tables';
import { refusal } from '../../refusal';
import { decodeTable } from './decoding';
import { detectDelimiter, sampleLines, takeDeclaration } from './delimiter';
import type { RowSource } from './raw-rows';
import { Ambiguity, Remarks } from './remarks';
import { tabulate } from './tabulate';
import { countLines, textRows } from './text-rows';

interface Opened {
  source: RowSource;
  lineCount: number;
  sheets: string[];
  /** The options that bear on this kind of file, given or detected. */
  settled: ReadOptions;
}

/** Rearranges the rows of a kind of table that is known by more than its numbers, and settles its header's line. */
export type Shape = (
  source: RowSource,
  header: number | undefined,
  remarks: Remarks,
) => { source: RowSource; header?: number };

const LINES_PER_REPORT = 20_000;
/** The first bytes of an XLSX file and of an XLS file. A file's name says little: many an ".xls" is text. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

function openText(bytes: Buffer, options: ReadOptions, remarks: Remarks): Opened {
  const { text: whole, encoding } = decodeTable(bytes, options.encoding, remarks);
  const { text, declared } = takeDeclaration(whole);
  const lineCount = countLines(text, remarks);
  const sample = sampleLines(text).filter(({ line }) => line >= (options.header ?? 0));
  const delimiter = options.delimiter ?? declared ?? detectDelimiter(sample, options, remarks);
  const lines = sample.map((line) => line.text);
  return { source: textRows(text, delimiter, lines, remarks), lineCount, sheets: [], settled: { encoding, delimiter } };
}

async function openSheet(bytes: Buffer, options: ReadOptions, remarks: Remarks): Promise<Opened> {
  const { sheet, ...opened } = (await import('./workbook')).openWorkbook(bytes, options.sheet, remarks);
  return { ...opened, settled: { sheet } };
}

/**
 * Reads a table from delimited text, aligned text or a workbook. `name` is what messages call the file. A file that
 * cannot be read is refused with an `InputError`.
 *
 * It is asynchronous only so that the workbook library is loaded when needed: the work itself blocks its thread.
 */
export async function readTable(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions,
  progress: Progress = noProgress,
  shape: Shape = (source, header) => ({ source, header }),
): Promise<TableReading> {
  if (bytes.length === 0) throw refusal('file-empty', { file: name });
  if (bytes.length > MAX_TABLE_MEGABYTES * 2 ** 20) {
    throw refusal('file-too-large', { file: name, limit: MAX_TABLE_MEGABYTES });
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const remarks = new Remarks(name);
  try {
    const open = WORKBOOK_SIGNATURES.includes(buffer.toString('hex', 0, 4)) ? openSheet : openText;
    const { lineCount, sheets, settled, ...opened } = await open(buffer, options, remarks);
    const { source, header } = shape(opened.source, options.header, remarks);
    const { decimal, dates } = options;
    const known = { ...settled, ...(decimal && { decimal }), ...(dates && { dates }), header };
    const table = tabulate(source, known, remarks, (line) => {
      if (line % LINES_PER_REPORT === 0) progress(line / lineCount);
    });
    return { table: { ...table, sheets } };
  } catch (error) {
    if (error instanceof Ambiguity) return { question: error.question };
    throw error;
  }
}
