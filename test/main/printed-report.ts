import { extractText, getDocumentProxy } from 'unpdf';
import { expect } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { noProgress } from '../../src-engine/progress';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import type { ReportCase, ReportInput } from '../../src-main/report/input';
import { renderReport } from '../../src-main/report/render';
import { printedCase } from '../shared/printed-case';

export function computed(changes: Draft = {}) {
  const input = { ...printedCase, ...changes };
  return { stored: { id: 'a', position: 0, draft: input }, input, result: runCase(input), problems: [] };
}

export const reportOf = (cases: ReportCase[], aircraftType = 'Trainer'): ReportInput => ({
  settings: { aircraftType, description: '', criteria: defaultCriteria },
  language: 'en',
  createdAt: '2025-03-04T05:06:07Z',
  versions: { product: '1.2.3', engine: '4.5.6' },
  cases,
});

/** A PDF keeps no spaces or line breaks to rely on, so texts are compared without them. */
export const squeeze = (text: string) => text.replace(/\s/g, '');

export async function textOf(pdf: Uint8Array) {
  const { text } = await extractText(await getDocumentProxy(pdf.slice()));
  return text.map(squeeze);
}

export const pagesOf = async (input: ReportInput) => textOf(await renderReport(input, noProgress));

export function expectPrinted(pages: string[], ...texts: string[]) {
  const all = pages.join('');
  expect(texts.filter((text) => !all.includes(squeeze(text)))).toEqual([]);
}
