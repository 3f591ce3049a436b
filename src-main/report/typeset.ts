import { join, resolve } from 'node:path';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import type { Picture } from '../../src-engine/input/fields';
import { InputError } from '../../src-engine/messages/message';
import type { Progress } from '../../src-engine/progress';
import { notice } from '../../src-shared/translation';
import type { Block } from './blocks';
import type { ReportDocument } from './document';
import type { ReportInput } from './input';
import template from './template.typ?raw';
import { FONT_FAMILY, fontFiles, printable } from './typeface';

/** Typst's root. Its files are held in memory, and no such folder is made. */
const ROOT = resolve('/longeron-report');
/** The shares of the work that are done once the charts are drawn, and once the pages are laid out. */
const [DRAWN, LAID_OUT] = [0.6, 0.92];

interface Image {
  file: string;
  description: string;
}

const badPicture = ({ name }: Picture): InputError =>
  new InputError([notice('error', 'report-picture-unprintable', { name })]);

/** One run of Typst, with the charts and pictures that it has been given. */
class Typesetter {
  private readonly compiler = NodeCompiler.create({ workspace: ROOT, fontArgs: [{ fontBlobs: fontFiles }] });
  private readonly attached = new Map<string, Picture>();
  private charts = 0;

  constructor(private readonly input: ReportInput) {}

  attach(picture: Picture): Image {
    const { hash, type, name, data } = picture;
    const file = `${hash}.${type}`;
    const bytes = this.input.pictures?.[hash] ?? (data && Buffer.from(data, 'base64'));
    if (!bytes) throw badPicture(picture);
    if (!this.attached.has(file)) this.compiler.mapShadow(join(ROOT, file), Buffer.from(bytes));
    this.attached.set(file, picture);
    return { file, description: name };
  }

  /** The block as the template takes it, with a file in place of each chart and picture. */
  place(block: Block, listsSections = false): object {
    switch (block.type) {
      case 'heading':
        return { ...block, listed: listsSections && block.level === 2 };
      case 'beside':
        return {
          ...block,
          left: block.left.map((each) => this.place(each)),
          right: block.right.map((each) => this.place(each)),
        };
      case 'picture':
        return { type: block.type, caption: block.caption, ...this.attach(block.picture) };
      case 'figure': {
        const { svg, description } = block.draw();
        const file = `${++this.charts}.svg`;
        this.compiler.mapShadow(join(ROOT, file), Buffer.from(printable(svg)));
        return { type: block.type, caption: block.caption, file, description };
      }
      default:
        return block;
    }
  }

  pdf(mainFileContent: string, inputs: Record<string, string>, onLaidOut?: () => void): Uint8Array {
    try {
      const compiled = this.compiler.compile({ mainFileContent, inputs });
      const pages = compiled.result;
      if (!pages)
        throw new Error(`Typst refused the report: ${JSON.stringify(compiled.takeError()?.shortDiagnostics)}`);
      // The export then reuses the memory of the layout's cache.
      this.compiler.evictCache(0);
      onLaidOut?.();
      const creationTimestamp = Math.floor(new Date(this.input.createdAt).getTime() / 1000);
      // A copy: the compiler's own buffer cannot be transferred between threads.
      return new Uint8Array(this.compiler.pdf(pages, { pdfStandard: 'a-2b', creationTimestamp }));
    } finally {
      this.compiler.evictCache(0);
    }
  }

  /** Typst's errors do not name a picture, so each is tried on a page of its own. */
  refuseBadPicture(): void {
    for (const [file, picture] of this.attached) {
      try {
        this.pdf('#set document(date: auto)\n#image(sys.inputs.file)', { file });
      } catch {
        throw badPicture(picture);
      }
    }
  }
}

/** The document as PDF/A-2b. This blocks, so it belongs in a worker or the command line. */
export function typeset(document: ReportDocument, input: ReportInput, progress: Progress): Uint8Array {
  const typesetter = new Typesetter(input);
  const { logo } = document.cover;
  const cover = { ...document.cover, logo: logo && typesetter.attach(logo) };
  const chapters = document.chapters.map(({ title, blocks, listsSections }, i, all) => {
    progress((DRAWN * i) / all.length);
    return { title, blocks: blocks.map((block) => typesetter.place(block, listsSections)) };
  });
  const report = JSON.stringify({ ...document, cover, chapters }, (_, value: unknown) =>
    typeof value === 'string' ? printable(value) : value,
  );
  progress(DRAWN);
  try {
    const pdf = typesetter.pdf(template, { report, font: FONT_FAMILY }, () => {
      progress(LAID_OUT);
    });
    progress(1);
    return pdf;
  } catch (error) {
    typesetter.refuseBadPicture();
    throw error;
  }
}
