import { notice } from '../../src-shared/translation';
import { announce, answerOf, api } from '../state';
import { clipboardText, csvText, decimalMarkOf, type TableData } from '../../src-shared/spreadsheet-text';

function dataUrlOf(text: string): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(new Blob([text]));
  });
}

/** Saves the content of a base64 data URL, under a file name made from the title. */
export async function saveDataUrl(title: string, type: 'svg' | 'png' | 'csv', dataUrl: string): Promise<void> {
  const name = title.replace(/[\\/:*?"<>|\s]+/g, ' ').slice(0, 120);
  const content = dataUrl.slice(dataUrl.indexOf(',') + 1);
  const path = await answerOf(api.saveExport(`${name.trim()}.${type}`, type, content));
  if (path) announce(notice('info', 'window-saved', { path }));
}

export async function saveText(title: string, type: 'svg' | 'csv', text: string): Promise<void> {
  await saveDataUrl(title, type, await dataUrlOf(text));
}

export function saveCsv(title: string, table: TableData): Promise<void> {
  return saveText(title, 'csv', csvText(table, decimalMarkOf()));
}

async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(notice('info', 'window-copied'));
  } catch {
    announce(notice('warning', 'window-not-copied'));
  }
}

export function copyTable(table: TableData): Promise<void> {
  return copyText(clipboardText(table, decimalMarkOf()));
}
