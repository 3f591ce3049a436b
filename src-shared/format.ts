import { shownHours } from '../src-engine/messages/hours';
import { FLOOR } from '../src-engine/risk/result';

export const languages = ['en', 'pl'] as const;
export type Language = (typeof languages)[number];

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** 10ⁿ. */
export function powerOfTen(exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits}`;
}

/** How numbers are written in one language. */
export interface NumberFormat {
  decimalMark: string;
  /** To at most `digits` significant digits, as 3,877 or 0.0891 or 3.1·10⁻¹⁰. Whole digits are never rounded away. */
  number(value: number, digits?: number): string;
  /** With every digit that the value has, for an input. */
  exact(value: number): string;
  /** A probability or a rate, always to three digits, as 2.20·10⁻⁷ or 0.185; at the floor, "≤ 10⁻²⁸". */
  risk(value: number): string;
  /** A criterion's limit, as 10⁻⁷ or 5·10⁻⁸. */
  limit(value: number): string;
  /** A computed time, without its unit. It is rounded down, so that a limit time is never later than it is. */
  hours(value: number): string;
  /** A share, as 3.31 %. */
  percent(value: number): string;
  /** As the analyst would type it, for a field or a cell: no grouping, and 1e-7. */
  editable(value: number): string;
}

export function numberFormat(language: Language): NumberFormat {
  const formats = new Map<string, Intl.NumberFormat>();
  const plain = (value: number, options: Intl.NumberFormatOptions): string => {
    const key = JSON.stringify(options);
    const format = formats.get(key) ?? new Intl.NumberFormat(language, options);
    formats.set(key, format);
    return format.format(value + 0).replace('-', '−');
  };
  const decimalMark = plain(0.5, {})[1];

  const scientific = (value: number, digits: number, padded: boolean): string => {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    const power = powerOfTen(Number(exponent));
    if (!padded && Number(mantissa) === 1) return power;
    const options = { minimumSignificantDigits: padded ? digits : 1, maximumSignificantDigits: digits };
    return `${plain(Number(mantissa), options)}·${power}`;
  };

  const number = (value: number, digits = 4): string => {
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e9)) return scientific(value, digits, false);
    return plain(value, size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits });
  };

  return {
    decimalMark,
    number,
    exact: (value) => number(value, 15),
    risk: (value) => {
      if (value <= FLOOR) return `≤ ${scientific(FLOOR, 1, false)}`;
      if (value < 0.01) return scientific(value, 3, true);
      return plain(value, { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
    },
    limit: (value) => scientific(value, 6, false),
    hours: (value) => number(shownHours(value), 15),
    percent: (value) => `${number(100 * value, 3)}\u00a0%`,
    editable: (value) => {
      const text = value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential() : String(value);
      return text.replace('.', decimalMark);
    },
  };
}
