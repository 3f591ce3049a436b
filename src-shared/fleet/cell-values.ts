import { isCalendarDate } from '../../src-engine/fleet/calendar';
import type { Units } from '../../src-engine/input/units';
import { wordsOf } from '../importing/column-headers';
import { readNumber, type DecimalMark } from '../importing/number-text';
import { readDate, readDuration } from '../importing/time-text';

const MONTHS = [
  'jan|sty|i$',
  'feb|lut|ii$',
  'mar|iii$',
  'apr|kwi|iv$',
  'may|maj|v$',
  'jun|cze|vi$',
  'jul|lip|vii$',
  'aug|sie|viii$',
  'sep|wrz|ix$',
  'oct|paz|x$',
  'nov|lis|xi$',
  'dec|gru|xii$',
].map((names) => new RegExp(`^(?:${names})`));
/** A spreadsheet's numbers for the days of 1954 to 2119, and its day 0. */
const SERIALS = { least: 20_000, most: 80_000, epoch: Date.UTC(1899, 11, 30), dayMs: 86_400_000 };

const fullYear = (year: string): string => (year.length === 4 ? year : `${Number(year) < 60 ? 20 : 19}${year}`);

/** A date in figures with its year in full, from `30-Nov-26`, `30 listopada 2026 r.`, `30.XI.2026`, `11/30/26` or a spreadsheet's 46356. */
export function inFigures(cell: string | number): string {
  const text = String(cell)
    .replace(/\s*r\.?$|(?<=\d{4})\.$/, '')
    .replace(/^\p{L}+day,\s*/u, '');
  const serial = Number(text.replace(',', '.'));
  if (serial >= SERIALS.least && serial <= SERIALS.most) {
    return new Date(SERIALS.epoch + Math.floor(serial) * SERIALS.dayMs).toISOString().slice(0, 10);
  }
  const words = wordsOf(text.replace(/(\d)(?:st|nd|rd|th)\b/, '$1').replace(/(\d)(\p{L})/u, '$1 $2'));
  const named = /^(?:(\d\d?) ([a-z]+)|([a-z]+) (\d\d?)) (\d{4}|\d\d)$/.exec(words);
  const month = named ? MONTHS.findIndex((names) => names.test(named[2] || named[3])) + 1 : 0;
  if (named && month > 0) return `${fullYear(named[5])}-${month}-${named[1] || named[4]}`;
  return text
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/ \d\d?:\d\d(?::\d\d)? ?[ap]m$/i, '')
    .replace(/^(\d\d?([./])\d\d?\2)(\d\d)(?= |$)/, (_, start: string, __, year: string) => start + fullYear(year));
}

/** The days that a cell may mean: none, one, or two where its day and month can change places. */
export function readDays(cell: string | number): string[] {
  const text = inFigures(cell);
  const days = (['day-first', 'month-first'] as const).map((order) => readDate(text, order)?.slice(0, 10));
  return [...new Set(days)].filter(isCalendarDate);
}

export function readPlain(cell: string | number, mark?: DecimalMark): number | undefined {
  if (typeof cell === 'number') return cell;
  const reading = readNumber(cell, mark);
  return reading.kind === 'number' ? reading.value : undefined;
}

/** Hours as `6510.5`, `6510:30`, `6510 h` or `6510 h 30 min`. */
export function readHours(cell: string | number, mark?: DecimalMark): number | undefined {
  if (typeof cell === 'number') return cell;
  const text = cell
    .replace(/\s*(?:h|godz\.?)\s*(\d\d?)\s*(?:m|min\.?)?$/i, (_, minutes: string) => `:${minutes.padStart(2, '0')}`)
    .replace(/\s*(?:f?h|hrs?|hours|godz\.?)$/i, '');
  return readDuration(text) ?? readPlain(text, mark);
}

/** Without the noise that a change of scale leaves in the last digits. */
export const scaled = (value: number, factor: number): number => Number((value * factor).toPrecision(14));

/** A factor, as `1.2` or `120 %`. */
export function readShare(cell: string | number, mark?: DecimalMark): number | undefined {
  if (typeof cell === 'number' || !cell.endsWith('%')) return readPlain(cell, mark);
  const percent = readPlain(cell.slice(0, -1), mark);
  return percent === undefined ? undefined : scaled(percent, 0.01);
}

const SIZE_UNITS: [spelling: RegExp, unit: Units['length'], factor: number][] = [
  [/^mm$/, 'mm', 1],
  [/^cm$/, 'mm', 10],
  [/^[µμu]m$/, 'mm', 1e-3],
  [/^m$/, 'm', 1],
  [/^(in|inch|inches|cale?|")$/, 'in', 1],
  [/^mils?$/, 'in', 1e-3],
];

export const isSizeUnit = (text: string): boolean => SIZE_UNITS.some(([spelling]) => spelling.test(text));

/** A size in the unit that follows it, or else in its column's. */
export function readSize(
  cell: string | number,
  columnUnit = '',
  mark?: DecimalMark,
): { size: number; unit?: Units['length'] } | undefined {
  const [, amount = cell, own = ''] = (typeof cell === 'string' && /^(.*\d)\s*([\p{L}"]+)$/u.exec(cell)) || [];
  const size = readPlain(amount, mark);
  const known = SIZE_UNITS.find(([spelling]) => spelling.test(own.toLowerCase() || columnUnit));
  if (size === undefined || (own && !known)) return undefined;
  return known ? { size: known[2] === 1 ? size : scaled(size, known[2]), unit: known[1] } : { size };
}

/** "Positive" and "negative" are left out, as they mean opposite things to an inspector in English and in Polish. */
const spellings = {
  flying:
    /^(flying|flies|active|in service|operational|serviceable|airworthy|lata(jacy)?|aktywny|czynny|sprawny|eksploatowany|w (eksploatacji|sluzbie|uzyciu|uzytkowaniu))$/,
  stored:
    /^(stored|(in )?storage|mothballed|(przechowywany|z?magazynowany|s?konserwowany|zakonserwowany|skladowany)|(w )?(magazyn\w*|konserwacj\w|przechowywani\w|rezerw\w+))$/,
  retired:
    /^(retired|withdrawn( from (use|service))?|wfu|scrapped|written off|decommissioned|(wycofany|skreslony|spisany)( z\w? \w+)?|s?kasowany|zezlomowany)$/,
  inspection: /^(inspect(ion|ed)?|insp|ndt|ndi|check(ed)?|przeglad|kontrola|inspekcja|badanie( \w+)?|sprawdzenie)$/,
  modification: /^(mod|modifi(cation|ed)|modify|modyfikacja|modernizacja|przerobka)$/,
  replacement: /^((part )?replace(ment|d)?|wymiana( (czesci|zespolu))?|wymienion[oaye])$/,
  clear:
    /^(clear|clean|ok|pass(ed)?|none|nil|n[cdf]f|nothing found|not cracked|(no|nil) (cracks?|findings?|defects?|indications?)( (found|detected))?|czyst[oye]|brak|(bez|brak) (pekniec\w*|uwag|wskazan|usterek|wad|uszkodzen)|nie (wykryto|stwierdzono)( pekniec\w*)?)$/,
  crack:
    /^(crack(s|ed)?( (found|detected))?|found|detected|((wykryto|stwierdzono) )?pekniec(ie|ia)|wykryto|peknie?ty)$/,
  unknown: /^(unknown|not known|not recorded|nieznany|brak danych|b d)$/,
  assumed: /^(assumed|zalozon[yae])$/,
  removed: /^((cracks? )?removed?|(pekniecia )?(usuniet[eoy]|usuwa))$/,
  kept: /^((cracks? )?(kept|keep|remain)|(pekniecia )?(pozostaja|pozostawion[eo]|zachowane))$/,
  new: /^(new( part)?|now[yae]( (czesc|zespol))?)$/,
  used: /^(used( part)?|uzywan[yae]( (czesc|zespol))?)$/,
  done: /^(done|ok|completed?|wykonan[oae])$/,
};
export type Word = keyof typeof spellings;

/** Which of these a cell says, in English or in Polish. */
export function readWord<Among extends Word>(cell: string | number, among: readonly Among[]): Among | undefined {
  // "Clear?" is not clear.
  const words = String(cell).includes('?') ? '' : wordsOf(String(cell));
  return among.find((word) => spellings[word].test(words));
}
