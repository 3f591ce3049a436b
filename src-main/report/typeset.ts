import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { stage, type Progress } from '../../src-engine/progress';
import type { Chapter } from './blocks';
import type { ReportDocument } from './document';
import type { ReportInput } from './input';
import { Typesetter } from './typesetter';

/** Typst takes some 3 MB a page, so more cases than this are set in batches of as many. */
export const BATCH = 20;
/** The share of a run of Typst that is drawing its charts, and that of a long report that is its batches. */
const [DRAWING, BATCHES] = [0.6, 0.9];

function placed(typesetter: Typesetter, { title, blocks, listsSections }: Chapter): object {
  return { title, blocks: blocks.map((block) => typesetter.place(block, listsSections)) };
}

function placedAll(typesetter: Typesetter, chapters: Chapter[], progress: Progress): object[] {
  return chapters.map((chapter, i) => {
    progress((DRAWING * i) / chapters.length);
    return placed(typesetter, chapter);
  });
}

function withFrontMatter(typesetter: Typesetter, document: ReportDocument, chapters: object[]): object {
  const { cover } = document;
  const logo = cover?.logo && typesetter.attach(cover.logo);
  return { ...document, bare: false, cover: cover && { ...cover, logo }, chapters };
}

/** Typst's pages are freed only once their handle is collected, and the collector cannot see how large they are. */
async function freePages(): Promise<void> {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  await setImmediate();
}

/** The cases' chapters a batch at a time, then the rest with empty pages for them, and all bound into one. */
async function inBatches(typesetter: Typesetter, document: ReportDocument, progress: Progress): Promise<Uint8Array> {
  const cases = document.chapters.filter(({ isCase }) => isCase);
  const lengths = new Map<Chapter, number>();
  const batches: Uint8Array[] = [];
  for (let from = 0; from < cases.length; from += BATCH) {
    const own = cases.slice(from, from + BATCH);
    const [start, end] = [from, from + own.length].map((done) => (BATCHES * done) / cases.length);
    const chapters = placedAll(typesetter, own, stage(progress, start, end));
    const { pdf, ends } = typesetter.set({ ...document, bare: true, chapters }, false);
    own.forEach((chapter, i) => lengths.set(chapter, ends[i] - (i > 0 ? ends[i - 1] : 0)));
    batches.push(pdf);
    await freePages();
  }
  progress(BATCHES);
  const chapters = document.chapters.map((chapter) =>
    chapter.isCase ? { title: chapter.title, pages: lengths.get(chapter) } : placed(typesetter, chapter),
  );
  const frame = typesetter.set(withFrontMatter(typesetter, document, chapters), false);
  const { bind } = await import('./binding');
  return bind(frame.pdf, batches, frame.ends[document.chapters.indexOf(cases[0]) - 1]);
}

function atOnce(typesetter: Typesetter, document: ReportDocument, progress: Progress): Uint8Array {
  const chapters = placedAll(typesetter, document.chapters, progress);
  progress(DRAWING);
  return typesetter.set(withFrontMatter(typesetter, document, chapters), true).pdf;
}

/** The document as PDF/A-2b. */
export async function typeset(document: ReportDocument, input: ReportInput, progress: Progress): Promise<Uint8Array> {
  const isLong = document.chapters.filter(({ isCase }) => isCase).length > BATCH;
  const pdf = await (isLong ? inBatches : atOnce)(new Typesetter(input), document, progress);
  progress(1);
  return pdf;
}
