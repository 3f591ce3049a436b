import { PDFDocument, PDFName, PDFObjectCopier, PDFRawStream, drawObject } from 'pdf-lib';

const AS_IT_IS = { updateMetadata: false };

/**
 * Lays the pages of the batches, in order, on the frame's pages from `first` (counted from 0) on. The frame has their
 * margins, their bookmarks and all that makes the file PDF/A. No content is decoded: each page becomes a form as it is.
 */
export async function bind(frame: Uint8Array, batches: Uint8Array[], first: number): Promise<Uint8Array> {
  const whole = await PDFDocument.load(frame, AS_IT_IS);
  const { context } = whole;
  const sheets = whole.getPages();
  let next = first;
  for (const bytes of batches) {
    const batch = await PDFDocument.load(bytes, AS_IT_IS);
    const copier = PDFObjectCopier.for(batch.context, context);
    for (const { node } of batch.getPages()) {
      const [content, resources] = [node.Contents(), node.get(PDFName.Resources)];
      if (!(content instanceof PDFRawStream) || !resources) throw new Error('A typeset page is not one stream.');
      const form = context.stream(content.contents, {
        Type: 'XObject',
        Subtype: 'Form',
        Filter: content.dict.get(PDFName.of('Filter')),
        BBox: node.MediaBox().clone(context),
        Resources: copier.copy(resources),
      });
      const sheet = sheets[next++];
      const name = PDFName.of(`Body${next}`);
      sheet.node.setXObject(name, context.register(form));
      sheet.pushOperators(drawObject(name));
    }
  }
  return whole.save({ useObjectStreams: false });
}
