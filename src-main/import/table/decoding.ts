import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { ReadOptions } from '../../../src-shared/importing/tables';
import { encodingOf, placeIn } from '../text-file';
import { excerpt, type Remarks } from './remarks';

type Encoding = NonNullable<ReadOptions['encoding']>;
type CodePage = 'windows-1250' | 'windows-1252';

const MAX_WORDS = 2000;

/** A code page is believable if the letters in doubt are all of one language that it serves. */
const ALPHABETS: Record<CodePage, string[]> = {
  // Polish; Czech and Slovak; Hungarian; Romanian; Croatian.
  'windows-1250': ['ąćęłńśźż', 'čďěľňřťů', 'őű', 'ăşţ', 'čćđ'],
  // French; Italian; Spanish; Portuguese; the Nordic languages.
  'windows-1252': ['àèêïùûœ', 'àèìòù', 'ñ', 'ãõàê', 'åæø'],
};
/** Signs of Windows-1252 where they belong: mm², m³, s⁻¹, £5, 1½, Ø 6. */
const WESTERN_SIGNS = /(?<=\b(?:[mcd]?m|in|ft|s)|[\d-])[¹²³¼½¾º](?!\p{L})|(?<!\p{L})[£¥¼½¾Øø](?!\p{L})|^[¿¡]/gu;

function isBelievable(page: CodePage, words: string[], other: string[]): boolean {
  const inDoubt = words.flatMap((word, i) => {
    const unsigned = page === 'windows-1252' ? word.replace(WESTERN_SIGNS, ' ') : word;
    return unsigned.split('').filter((letter, k) => letter !== ' ' && letter !== other[i][k]);
  });
  return ALPHABETS[page].some((alphabet) => inDoubt.every((letter) => alphabet.includes(letter.toLowerCase())));
}

/** Statistical detectors need prose, and a table may have one accented word. So this goes by the letters themselves. */
function codePageOf(bytes: Buffer, remarks: Remarks): CodePage {
  const raw = bytes.toString('latin1');
  const found = new Map<string, { offset: number; central: string; western: string }>();
  for (const { 0: word, index } of raw.matchAll(/[\w-]{0,20}[\x80-\xff][\w\x80-\xff]{0,40}/g)) {
    if (found.has(word)) continue;
    const spelt = (page: CodePage): string => iconv.decode(Buffer.from(word, 'latin1'), page);
    found.set(word, { offset: index, central: spelt('windows-1250'), western: spelt('windows-1252') });
    if (found.size === MAX_WORDS) break;
  }
  const words = [...found.values()].filter(({ central, western }) => central !== western);
  if (words.length === 0) return 'windows-1252';

  const [central, western] = [words.map((word) => word.central), words.map((word) => word.western)];
  const isSigns = western.every((word) => /^[\w-]*$/.test(word.replace(WESTERN_SIGNS, '')));
  const isCentral = !isSigns && isBelievable('windows-1250', central, western);
  if (isCentral === isBelievable('windows-1252', western, central)) {
    const values = { line: placeIn(raw, words[0].offset).line, central: central[0], western: western[0] };
    throw remarks.ambiguity('encoding', values, { 'windows-1250': central[0], 'windows-1252': western[0] });
  }
  const encoding = isCentral ? 'windows-1250' : 'windows-1252';
  remarks.note('info', 'read-code-page', { encoding, text: excerpt([(isCentral ? central : western)[0]]) });
  return encoding;
}

/** Whether the bytes are UTF-8 but for a few strays, as in a file that two programs have written to. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const start = bytes.toString('utf8', 0, 1 << 20);
  const count = (pattern: RegExp): number => start.match(pattern)?.length ?? 0;
  return start.startsWith('\ufeff') || count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
}

function detect(bytes: Buffer, remarks: Remarks): Encoding {
  const marked = encodingOf(bytes);
  if (marked !== 'utf-8') return marked;
  if (bytes.includes(0)) throw remarks.refusal('table-not-text');
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : codePageOf(bytes, remarks);
}

/** A file's text, with no byte-order mark and with every line ended by `\n`. */
export function decodeTable(
  bytes: Buffer,
  given: Encoding | undefined,
  remarks: Remarks,
): { text: string; encoding: Encoding } {
  const encoding = given ?? detect(bytes, remarks);
  const decoded = iconv.decode(bytes, encoding);
  // DOS programs end a file with Ctrl+Z.
  const text = (decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded).replace(/\r\r\n|\r\n?/g, '\n');
  if (text.includes('\0')) throw remarks.refusal(given ? 'table-encoding-wrong' : 'table-not-text', { encoding });
  if (/^\s*(?:<(?:\?xml|!doctype|html|table)|%PDF|\{\s*")/i.test(text.slice(0, 200))) {
    throw remarks.refusal('table-not-text');
  }
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    remarks.note('warning', 'read-stray-bytes', { line: placeIn(text, text.indexOf('\ufffd')).line });
  }
  return { text, encoding };
}
