import type { FleetList } from '../../src-engine/fleet/logs';
import { headerMeans, wordsOf } from '../importing/column-headers';
import { nameKey } from './names';
import type { ColumnChoices, LogColumn } from './log-settings';

/** The columns of each list, as they are shown and exported. */
export const columnsOf = {
  aircraft: ['tail', 'status', 'hoursPerYear', 'severity', 'usage', 'date', 'note', 'source'],
  hours: ['tail', 'date', 'hoursFlown', 'severity', 'equivalentHours', 'usage', 'note', 'source'],
  work: [
    'tail',
    'date',
    'hoursFlown',
    'point',
    'work',
    'method',
    'result',
    'size',
    'location',
    'partHours',
    'note',
    'source',
  ],
  components: ['component', 'point'],
  usages: ['usage', 'severity', 'stressShare'],
} satisfies Record<FleetList, LogColumn[]>;

/** Those that a file may have. A table of aircraft may give their hours too. */
export const readColumnsOf: Record<FleetList, LogColumn[]> = {
  ...columnsOf,
  aircraft: [...columnsOf.aircraft, 'hoursFlown', 'equivalentHours'],
  work: [...columnsOf.work, 'component', 'target', 'cracks'],
};

const neededBy: Record<FleetList, LogColumn[]> = {
  aircraft: ['tail'],
  hours: ['tail', 'hoursFlown'],
  work: ['tail', 'hoursFlown', 'point'],
  components: ['component', 'point'],
  usages: ['usage', 'severity'],
};

const HOURS =
  /\b(hours?|hrs|fh|flown|tsn|tso|ttsn|ttaf|tat|nalot\w*|godz\w*|wylatan\w*|(total|flight|flying) time|time since)\b/;
const OTHER_HOURS =
  /\b(overhaul\w*|tso|tbo|since (?!new|manuf|build)\w+|engines?|eng|prop\w*|month\w*|period|this|last|previous|remain\w*|left|limit|life|next|due|man|labou?r|remon\w*|napraw\w*|od (?!poczatku|pocz|nowosci|produkcji)\w+|do|silnik\w*|smigl\w*|miesi\w*|okres\w*|poprzedni\w*|pozostal\w*|resurs\w*|nastepn\w*)\b/;
const OTHER_THINGS =
  /\b(engines?|prop\w*|next|due|overhaul|manufactur\w*|built|silnik\w*|smigl\w*|nastepn\w*|remont\w*|produkcji)\b/;

type Test = RegExp | ((words: string) => boolean);
const passes = (test: Test, words: string): boolean => (test instanceof RegExp ? test.test(words) : test(words));

/** A header has the first role that `fits` it. Of several, the one that is `surer` is taken, and a `doubtful` one never is. */
const headings: { role: LogColumn; fits: Test; surer?: RegExp[]; doubtful?: RegExp }[] = [
  { role: 'source', fits: /^(entered from|pochodzenie wpisu)$/ },
  {
    role: 'note',
    fits: /\b(notes?|remarks?|comments?|uwag\w*|komentarz\w*|notatk\w*|adnotacj\w*|card|kart[ay])\b|^(source|zrodlo|description|opis|reference)$/,
  },
  { role: 'stressShare', fits: /\b(stress|naprezen\w*)\b/ },
  {
    role: 'date',
    fits: (words) =>
      /^dat[ea]\b/.test(words) || (/\b(date|data|dzien|day|as of|as at|stan na)\b/.test(words) && !HOURS.test(words)),
    surer: [/^(date|data|as of|stan na( dzien)?)$/],
    doubtful: OTHER_THINGS,
  },
  {
    role: 'partHours',
    fits: (words) => HOURS.test(words) && /\b(part|component|czesci|\w*zespolu|elementu)\b/.test(words),
  },
  { role: 'equivalentHours', fits: /\b(equiv\w*|efh|eq|rownowazn\w*|ekwiwalent\w*)\b/ },
  {
    role: 'hoursPerYear',
    fits: (words) => headerMeans('hoursPerYear', words),
    surer: [/\b(plan\w*|expected|przewidywan\w*)\b/],
    doubtful: /\b(engines?|silnik\w*|date|inspection|przeglad\w*)\b/,
  },
  {
    role: 'hoursFlown',
    fits: HOURS,
    surer: [
      /\b(since new|t?tsn|ttaf|od (poczatku|pocz|nowosci|produkcji))\b/,
      /\b(total|cumulative|airframe|calkowit\w*|ogol\w*|laczn\w*|narastajac\w*|platowca)\b/,
      /^((aircraft|flight|flying) )?(hours?|hrs|fh|flown|nalot|godziny)( (flown|samolotu))?( (h|hrs|godz|min|hh? mm))?$/,
    ],
    doubtful: OTHER_HOURS,
  },
  { role: 'location', fits: /\b(location|hole|position|miejsc\w*|lokalizacj\w*|polozeni\w*|otwor\w*)\b/ },
  {
    role: 'size',
    fits: /\b(size|length|depth|rozmiar\w*|dlugosc|glebokosc|wielkosc|wymiar)\b|^(cracks?|pekniecie) (mm|in|mils?|m)$/,
    surer: [/\b(size|rozmiar\w*)\b/],
  },
  { role: 'result', fits: /\b(results?|outcome|findings?|wynik\w*|rezultat|ustaleni\w*)\b/ },
  { role: 'cracks', fits: /\b(cracks?|pekniec\w*)\b/ },
  { role: 'point', fits: /\bcontrol ?points?\b|^(cp|pk|point|punkt\w*)\b/ },
  { role: 'component', fits: /^(components?|assembly|part|\w*zespol|czesc|element|komponent)( (name|replaced))?$/ },
  { role: 'method', fits: /\b(method|technique|ndt|ndi|metod\w*)\b/ },
  { role: 'target', fits: /\b(configuration|target|konfiguracj\w*)\b|^((modified|modification) )?to$/ },
  { role: 'work', fits: /\b(work|task|action|activity|prac[aey]?|czynnosc\w*|obsluga)\b/ },
  { role: 'severity', fits: /\b(severity|usage factor|intensywnosc\w*|surowosc\w*|ciezkosc\w*|ostrosc\w*)\b/ },
  { role: 'usage', fits: /\b(usage|mission|profile?|uzytkowani\w*)\b/ },
  { role: 'status', fits: /\b(status|state)\b|^stan\b/ },
  {
    role: 'tail',
    fits: (words) => headerMeans('tail', words) || /^(tail(no|number)|ac|reg|statek powietrzny|nr bocz)$/.test(words),
    surer: [/\b(tail|bort|boczny|taktyczny)\b/, /\b(registration|rejestracj\w*|buno)\b/, /^(aircraft|a c|samolot)/],
    doubtful: OTHER_THINGS,
  },
];

/** What a header names, and how surely: 0 is too doubtful to be taken unasked. */
export function roleOf(header: string): { role: LogColumn; rank: number } | undefined {
  const words = wordsOf(header);
  const heading = headings.find(({ fits }) => passes(fits, words));
  if (!heading) return undefined;
  const { role, surer = [], doubtful } = heading;
  const place = surer.findIndex((pattern) => pattern.test(words));
  return { role, rank: doubtful?.test(words) ? 0 : place < 0 ? 1 : 1 + surer.length - place };
}

/** What a table is, and what each of its columns holds. */
export interface ColumnMatch {
  list: FleetList;
  /** By column. Only notes may have several. */
  roles: (LogColumn | undefined)[];
  /** The roles that the analyst must settle, each with the columns that fit it, if any do. */
  open: { role: LogColumn; fitting: string[] }[];
}

function listWith(roles: Set<LogColumn | undefined>): FleetList {
  const has = (...any: LogColumn[]): boolean => any.some((role) => roles.has(role));
  if (!has('tail', 'hoursFlown') && has('component') && has('point')) return 'components';
  if (!has('tail', 'hoursFlown') && has('usage') && has('severity')) return 'usages';
  if (has('point', 'component', 'work', 'result', 'size')) return 'work';
  return has('hoursFlown') && !has('status', 'hoursPerYear') ? 'hours' : 'aircraft';
}

/** The analyst's `choices` go before what the headers say. */
export function matchColumns(headers: string[], choices: ColumnChoices = {}, given?: FleetList): ColumnMatch {
  const chosen = new Map(Object.entries(choices));
  const guesses = headers.map((header) => {
    const role = chosen.get(nameKey(header));
    return role === undefined ? roleOf(header) : role === 'unused' ? undefined : { role, rank: Infinity };
  });
  const present = new Set(guesses.map((guess) => guess?.role));
  const list = given ?? listWith(present);
  const match: ColumnMatch = { list, roles: headers.map(() => undefined), open: [] };
  for (const role of readColumnsOf[list]) {
    const fitting = guesses.flatMap((guess, i) => (guess?.role === role ? [{ i, rank: guess.rank }] : []));
    const best = fitting.reduce((most, { rank }) => Math.max(most, rank), 1);
    const taken = fitting.filter(({ rank }) => rank === best || role === 'note');
    const isNeeded =
      neededBy[list].includes(role) && !(role === 'point' && list === 'work' && present.has('component'));
    if (taken.length === 1 || role === 'note') for (const { i } of taken) match.roles[i] = role;
    else if (taken.length > 1 || isNeeded || (role === 'hoursFlown' && fitting.length > 0)) {
      match.open.push({ role, fitting: (taken.length > 1 ? taken : fitting).map(({ i }) => headers[i]) });
    }
  }
  return match;
}

/** The choices with one more. No other of the table's `headers` stays chosen for that role. */
export function withChoice(
  choices: ColumnChoices,
  headers: string[],
  header: string,
  role: ColumnChoices[string],
): ColumnChoices {
  const keys = new Set(headers.map(nameKey));
  const isRival = ([key, other]: [string, string]): boolean =>
    other === role && keys.has(key) && role !== 'unused' && role !== 'note';
  return Object.fromEntries([...Object.entries(choices).filter((entry) => !isRival(entry)), [nameKey(header), role]]);
}

/** Whether the headers are those of a log, and not of records that merely name each row's aircraft. */
export function isLog(headers: string[]): boolean {
  const { list, roles, open } = matchColumns(headers);
  const has = (...any: LogColumn[]): boolean =>
    any.some((role) => roles.includes(role) || open.some((each) => each.role === role && each.fitting.length > 0));
  if (list === 'components' || list === 'usages') return true;
  if (!has('tail') || headers.some((header) => headerMeans('loadFactor', header))) return false;
  return list === 'work' ? has('work') || (has('point') && has('date')) : has('status', 'hoursPerYear', 'hoursFlown');
}
