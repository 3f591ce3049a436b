import { TABLE_PART_BYTES, type Outcome, type TableFile } from '../../src-shared/api';
import { notice } from '../../src-shared/translation';
import { answerOf, api } from '../state';

/** A table that the workstation knows of. One that was dropped or pasted has yet to be sent its `content`. */
export interface TableSource extends TableFile {
  content?: Blob;
}

/** Offers a dropped or pasted file; with none, asks for one. */
export async function openSource(file?: File): Promise<TableSource | null> {
  if (!file) return answerOf(api.chooseTable());
  const offered = await answerOf(api.offerTable(file.name.slice(0, 300), file.size));
  return offered && { ...offered, content: file };
}

function base64Of(part: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(typeof reader.result === 'string' ? reader.result.replace(/^[^,]*,/, '') : '');
    reader.onerror = () => reject(reader.error ?? new Error('The file could not be read.'));
    reader.readAsDataURL(part);
  });
}

/** Sends the content part by part. It ends with a refusal once the table is released. */
export async function sendContent(
  { handle, name, content }: TableSource,
  onProgress: (share: number) => void,
): Promise<Outcome<null>> {
  for (let start = 0; content && start < content.size; start += TABLE_PART_BYTES) {
    const part = await base64Of(content.slice(start, start + TABLE_PART_BYTES)).catch(() => null);
    if (part === null) return { ok: false, problems: [notice('error', 'import-unreadable', { name })] };
    const outcome = await api.sendTablePart(handle, part);
    if (!outcome.ok) return outcome;
    onProgress(start / content.size);
  }
  return { ok: true, value: null };
}
