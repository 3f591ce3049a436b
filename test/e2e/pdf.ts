import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { expect } from './harness';

/** A PDF keeps no spaces or line breaks to rely on, so the phrases are sought without them. */
export async function expectInPdf(path: string, ...phrases: string[]) {
  const { text } = await extractText(new Uint8Array(readFileSync(path)), { mergePages: true });
  for (const phrase of phrases) expect(text.replace(/\s/g, '')).toContain(phrase.replace(/\s/g, ''));
}
