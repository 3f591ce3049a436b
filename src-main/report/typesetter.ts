import { join, resolve } from 'node:path';
import { NodeCompiler, type NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import type { Picture } from '../../src-engine/input/fields';
import { InputError } from '../../src-engine/messages/message';
import { notice } from '../../src-shared/translation';
import type { Block } from './blocks';
import type { ReportInput } from './input';
import template from './template.typ?raw';
import { FONT_FAMILY, fontFiles, printable } from './typeface';

/** Typst's root. Its files are held in memory, and no such folder is made. */
const ROOT = resolve('/longeron-report');

interface Image {
  file: string;
  description: string;
}

const badPicture = ({ name }: Picture): InputError =>
  new InputError([notice('error', 'report-picture-unprintable', { name })]);

/** Typst, with the charts and pictures that it has been given. */
export class Typesetter {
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

  /** Sets the template, and forgets the charts and pictures. `ends` holds the last page of each chapter. */
  set(report: object, tagged: boolean): { pdf: Uint8Array; ends: number[] } {
    const json = JSON.stringify(report, (_, value: unknown) => (typeof value === 'string' ? printable(value) : value));
    try {
      const pages = this.layOut(template, { report: json, font: FONT_FAMILY });
      const ends = this.compiler.query(pages, { selector: '<end>', field: 'value' }) as number[];
      return { pdf: this.export(pages, tagged), ends };
    } catch (error) {
      this.refuseBadPicture();
      throw error;
    } finally {
      this.attached.clear();
      this.compiler.resetShadow();
      this.compiler.evictCache(0);
    }
  }

  private layOut(mainFileContent: string, inputs: Record<string, string>): NodeTypstDocument {
    const compiled = this.compiler.compile({ mainFileContent, inputs });
    const pages = compiled.result;
    if (!pages) throw new Error(`Typst refused the report: ${JSON.stringify(compiled.takeError()?.shortDiagnostics)}`);
    return pages;
  }

  private export(pages: NodeTypstDocument, pdfTags: boolean): Uint8Array {
    const creationTimestamp = Math.floor(new Date(this.input.createdAt).getTime() / 1000);
    // A copy: the compiler's own buffer cannot be transferred between threads.
    return new Uint8Array(this.compiler.pdf(pages, { pdfStandard: 'a-2b', pdfTags, creationTimestamp }));
  }

  /** Typst's errors do not name a picture, so each is tried on a page of its own. */
  private refuseBadPicture(): void {
    for (const [file, picture] of this.attached) {
      try {
        this.export(this.layOut('#image(sys.inputs.file)', { file }), false);
      } catch {
        throw badPicture(picture);
      }
    }
  }
}
