import regularFile from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline';
import semiBoldFile from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline';
import { parse } from 'opentype.js';

export const FONT_FAMILY = 'Inter';

const decode = (dataUrl: string): Buffer => Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');

/** The report's fonts, which are part of the program. */
export const fontFiles = [regularFile, semiBoldFile].map(decode);

const fonts = fontFiles.map((file) => parse(new Uint8Array(file).buffer, { lowMemory: true }));

function isPrintable(character: string): boolean {
  // PDF/A has no place for control and private-use characters, even where a font draws them.
  return !/\p{C}/u.test(character) && fonts.every((font) => font.charToGlyphIndex(character) > 0);
}

const advances = new Map<string, number>();

function advanceOf(character: string): number {
  const [regular] = fonts;
  const advance = advances.get(character) ?? (regular.charToGlyph(character).advanceWidth ?? 0) / regular.unitsPerEm;
  advances.set(character, advance);
  return advance;
}

/** The width of a line of regular type, in ems. */
export function widthOf(text: string): number {
  return Array.from(text, advanceOf).reduce((sum, advance) => sum + advance, 0);
}

function codeOf(character: string): string {
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** A character that the fonts lack would fail the PDF, so it is written as its code: [U+7FFC]. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
    .replace(/\t/g, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[^\n -~]/gu, (character) => (isPrintable(character) ? character : codeOf(character)));
}
