import type { Progress } from '../../src-engine/progress';
import { buildDocument } from './document';
import type { ReportInput } from './input';
import { typeset } from './typeset';

/** The share of the work that is drawing the charts. The rest, the typesetting, tells no progress. */
const DRAWING = 0.5;

/** The report as PDF/A-2b. This blocks, so it belongs in a worker or the command line. */
export function renderReport(input: ReportInput, progress: Progress): Uint8Array {
  const document = buildDocument(input, (share) => progress(share * DRAWING));
  progress(DRAWING);
  const pdf = typeset(document, new Date(input.createdAt));
  progress(1);
  return pdf;
}
