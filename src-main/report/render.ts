import type { Progress } from '../../src-engine/progress';
import { wordingFor } from '../../src-shared/translation';
import { buildDocument } from './document';
import { paperDocument } from './fleet/papers';
import type { PaperInput, ReportInput } from './input';
import { numbered } from './numbering';
import { typeset } from './typeset';

/** The report as PDF/A-2b. This blocks, so it belongs in a worker or the command line. */
export function renderReport(input: ReportInput, progress: Progress): Promise<Uint8Array> {
  const document = buildDocument(input);
  const chapters = numbered(document.chapters, wordingFor(input.language));
  return typeset({ ...document, chapters }, input, progress);
}

/** The due list or an aircraft's papers, in the same way. */
export function renderPaper(input: PaperInput, progress: Progress): Promise<Uint8Array> {
  return typeset(paperDocument(input), input, progress);
}
