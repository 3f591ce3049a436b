import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import type { ReportDocument } from './blocks';
import template from './template.typ?raw';
import { FONT_FAMILY, fontFiles, printable } from './typeface';

/** The document as PDF/A-2b. This blocks, so it belongs in a worker or the command line. */
export function typeset(document: ReportDocument, createdAt: Date): Uint8Array {
  const report = JSON.stringify(document, (_, value: unknown) =>
    typeof value === 'string' ? printable(value) : value,
  );
  const compiler = NodeCompiler.create({ fontArgs: [{ fontBlobs: fontFiles }] });
  try {
    const compiled = compiler.compile({ mainFileContent: template, inputs: { report, font: FONT_FAMILY } });
    const pages = compiled.result;
    if (!pages) throw new Error(`Typst refused the report: ${JSON.stringify(compiled.takeError()?.shortDiagnostics)}`);
    const creationTimestamp = Math.floor(createdAt.getTime() / 1000);
    // A copy: the compiler's own buffer cannot be transferred between threads.
    return new Uint8Array(compiler.pdf(pages, { pdfStandard: 'a-2b', creationTimestamp }));
  } finally {
    compiler.evictCache(0);
  }
}
