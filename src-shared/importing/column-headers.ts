import type { SizeUnit, StressUnit, TimeUnit } from '../../src-engine/input/column-units';
import type { ColumnInfo } from './tables';

/** A header as plain lower-case words: "Długość_pęknięcia [mm]" and "CrackLength" become words parted by spaces. */
export function wordsOf(text: string): string {
  return text
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/ł/g, 'l')
    .replace(/√/g, ' sqrt ')
    .replace(/σ/g, ' sigma ')
    .replace(/β/g, ' beta ')
    .replace(/%/g, ' percent ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .trim();
}

/** How English and Polish headers name each thing, the surest way first. */
const meanings = {
  size: [
    /\b(crack|flaw|eifs|size|pekniec\w*|rozmiar\w*|wad[ay])\b/,
    /\b(length|lgth|dlugosc|depth|glebokosc)\b|^[ac]\b/,
  ],
  time: [/\b(time|czas|hours?|fh|efh|godzin\w*|nalot|flights?|loty|lotow|cycles?|cykl\w*|blocks?|blok\w*)\b|^[tn]\b/],
  factor: [/\b(k ?sig\w*|k s|beta)\b/, /^[gy]\b|\b(geometry|wspolczynnik)\b/],
  cumulative: [/\b(cdf|cumulative|dystrybuanta)\b|^f\b/, /\b(prob\w*|prawdopodobienstwo)\b|^p\b/],
  pod: [/\b(pod|detection|wykryci\w*)\b/],
  hit: [/\b(hit|miss|found|detected|verified|wykryt\w*|znalezion\w*|trafieni\w*)\b/],
  signal: [/\b(signal|ahat|a hat|amplitud\w*|response|sygnal\w*)\b/],
  censored: [/\b(censor\w*|runout|run out|cenzur\w*|uciet\w*)\b/],
  specimen: [/\b(specimen|coupon|sample|probk\w*)\b/],
  loadFactor: [/\b(n ?z ?max|max n ?z)\b/, /\b(n ?z|load factor|przeciazeni\w*|g ?max)\b(?! min)/],
  duration: [/\b(duration|czas lotu|czas trwania|flight time|dlugosc lotu)\b/],
  stress: [/\b(stress|naprezeni\w*)\b|^sigma\b/, /\b(load|obciazeni\w*)\b(?! factor)/],
  toughness: [/\b(k ?[i1]? ?c|toughness|odpornosc)\b/],
  tail: [
    /\b(tail|bort|boczny|taktyczny|registration|rejestracj\w*|buno)\b/,
    /^(aircraft|airframe|a c|samolot)( (no|nr|id|number))?$|\b(serial|s n|seryjny|fabryczny|(nr|numer) samolotu)\b/,
  ],
  hoursPerYear: [
    /\b(an?|per|h|hrs?|hours|fh) (year|yr|annum)\b|\b(annual\w*|yearly|roczn\w*)\b|\b(na|w|h|godz\w*) roku?\b/,
  ],
  label: [/^(id|no|nr|lp|l p|number|numer|index)\b/],
} satisfies Record<string, RegExp[]>;
export type Meaning = keyof typeof meanings;

export const headerMeans = (meaning: Meaning, header: string): boolean =>
  meanings[meaning].some((pattern) => pattern.test(wordsOf(header)));

/** The first column whose header has the meaning. */
export function columnMeaning(meaning: Meaning, columns: ColumnInfo[]): ColumnInfo | undefined {
  const headers = columns.map(({ name }) => wordsOf(name));
  const places = meanings[meaning].map((pattern) => headers.findIndex((header) => pattern.test(header)));
  return columns[places.find((place) => place >= 0) ?? -1];
}

/** The one unit that a column's unit, or else its header, spells. A header that spells two gives none. */
function unitAmong<Unit extends string>(spellings: Record<Unit, RegExp>): (column?: ColumnInfo) => Unit | undefined {
  return (column) => {
    if (!column) return undefined;
    const words = wordsOf(column.unit ?? column.name);
    // "Thousands of cycles" and "mm × 10⁻³" are not the unit that they name.
    if (/\b(10+|thousands?|tys\w*|kilo\w*)\b/.test(words)) return undefined;
    const spelt = (Object.keys(spellings) as Unit[]).filter((unit) => spellings[unit].test(words));
    return spelt.length === 1 ? spelt[0] : undefined;
  };
}

export const sizeUnitOf = unitAmong<SizeUnit>({
  mm: /\b(mm|millimet\w+|milimetr\w*)\b/,
  m: /(^| )m$|\b(metres?|meters?|metry)\b/,
  in: /\bin$|\b(inch|inches|cale?|cali)\b/,
  mils: /\b(mils?|thou)\b/,
});

export const stressUnitOf = unitAmong<StressUnit>({ MPa: /\bmpa(?! sqrt mm)\b/, ksi: /\bksi\b/ });

const HOURS = /\b(h|hrs?|hours?|fh|efh|godz\w*)\b/;

export const timeUnitOf = unitAmong<TimeUnit>({
  hours: HOURS,
  flights: /\b(flights?|loty|lotow)\b(?! (h|hrs?|hours?|time)\b)/,
  cycles: /\b(cycles?|cykl\w*)\b/,
  blocks: /\b(blocks?|blok\w*)\b/,
});

export const durationUnitOf = unitAmong({ hours: HOURS, minutes: /\b(min|minut\w*)\b/, seconds: /\b(s|se[ck]\w*)$/ });

export const factorUnitOf = unitAmong({
  rootM: /\b(sqrt m|m 0 5|m 1 2)\b/,
  rootMm: /\b(sqrt mm|mm 0 5|mm 1 2)\b/,
  rootIn: /\b(sqrt in|in 0 5|in 1 2)\b/,
  beta: /\bbeta\b/,
});

export const shareUnitOf = unitAmong({ percent: /\b(percent|per cent|procent\w*)\b/ });

/** The unit that a column gives for one of a fit's unit fields. */
export function unitOfColumn(
  field: 'sizeUnit' | 'stressUnit' | 'timeUnit' | 'durationUnit',
  column: ColumnInfo | undefined,
): string | undefined {
  const readers = {
    sizeUnit: sizeUnitOf,
    stressUnit: stressUnitOf,
    timeUnit: timeUnitOf,
    durationUnit: durationUnitOf,
  };
  const isTime = field === 'timeUnit' || field === 'durationUnit';
  return isTime && column?.type === 'duration' ? 'hours' : readers[field](column);
}
