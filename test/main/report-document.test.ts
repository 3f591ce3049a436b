import { PNG } from 'pngjs';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { noProgress } from '../../src-engine/progress';
import type { SelfTest } from '../../src-engine/selftest/result';
import type { ReportCase, ReportInput } from '../../src-main/report/input';
import { renderReport } from '../../src-main/report/render';
import { BATCH } from '../../src-main/report/typeset';
import { reportParts, type ReportSettings } from '../../src-shared/project/report-settings';
import { wordingFor } from '../../src-shared/translation';
import { computed, expectPrinted, pagesOf, reportOf, squeeze, textOf } from './printed-report';

const entry = computed();
const picture = { name: 'spar.png', type: 'png', hash: 'a'.repeat(64) } as const;
const png = PNG.sync.write(new PNG({ width: 30, height: 20 }));
const issue = { fingerprint: '0123456789abcdef'.repeat(4), issuedBy: 'analyst' };

function reportWith(report: ReportSettings, cases: ReportCase[] = [entry]): ReportInput {
  const input = reportOf(cases);
  return { ...input, settings: { ...input.settings, report }, pictures: { [picture.hash]: png } };
}

const expectOnEveryPage = (pages: string[], ...texts: string[]) =>
  pages.forEach((page, i) => expectPrinted([page], ...texts, `Page ${i + 1} of ${pages.length}`));

test('a draft has its cover, its summary and its contents in turn, and is marked on every page', async () => {
  const hostile = '#panic() $x$ <b> {{date}}';
  const report = {
    ...Object.fromEntries(
      ['title', 'organisation', 'number', 'revision', 'marking'].map((key) => [key, key + hostile]),
    ),
    date: '2024-02-29',
    logo: picture,
    checked: { name: `name${hostile}`, role: `role${hostile}` },
  };
  const pages = await pagesOf(reportWith(report, [computed({ picture })]));
  const { cumulative } = entry.result.verdict;
  const [cover, summary, contents] = pages;
  const fields = ['title', 'organisation', 'Report number number', 'Revision revision', 'Checked name', 'role'];
  expectPrinted([cover], ...fields.map((field) => field + hostile), '2024-02-29', 'Prepared', 'Approved');
  expectPrinted(
    [summary],
    'Summary',
    'Rear spar, section a',
    `${wordingFor('en').format.risk(cumulative.value)} (${cumulative.exceeded ? '>' : '≤'} 10⁻³)`,
  );
  const chapter = pages.findIndex((page) => page.includes('(spar.png)')) + 1;
  expect(contents).toMatch(new RegExp(`2Rearspar,sectiona\\.+${chapter}3Method`));
  expectOnEveryPage(pages, 'DRAFT', `marking${hostile}`);
  expectPrinted(pages, 'Assumptions and limits', 'Symbols', '[3] MIL-STD-882E', 'Nothing has been left out');
  expect(pages.join('')).not.toContain('Tretjakovs');
});

test('an issued report on Letter paper has its fingerprint on every page, and is no draft', async () => {
  const pdf = await renderReport({ ...reportWith({ paper: 'letter', omittedParts: ['charts'] }), issue }, noProgress);
  const pages = await textOf(pdf);
  expectOnEveryPage(pages, issue.fingerprint);
  expect(pages.join('')).not.toContain('DRAFT');
  expect((await (await getDocumentProxy(pdf)).getPage(1)).view).toEqual([0, 0, 612, 792]);
});

test('the cover stays one page with the longest texts', async () => {
  const long = 'W'.repeat(200);
  const person = { name: long, role: long };
  const texts = { title: long, organisation: long, number: long, revision: long, marking: long };
  const pages = await pagesOf(reportWith({ ...texts, prepared: person, checked: person, approved: person }, []));
  expectPrinted(pages.slice(0, 1), `Approved ${long}${long}`);
});

test('what is left out is named, and a control point stays in the summary', async () => {
  const other = { ...entry, stored: { id: 'b', position: 1, draft: { ...entry.input, controlPoint: 'Rib' } } };
  const pages = await pagesOf(reportWith({ omittedParts: [...reportParts], omittedCases: ['b'] }, [entry, other]));
  expectPrinted([pages[1]], 'Rib, section a', 'Chapter left out', 'This report is abridged');
  expectPrinted([pages[3]], 'the inputs and their sources', 'the charts', '– Rib, section a');
  const rest = pages.slice(4).join('');
  expectPrinted([rest], 'Verdict', 'Numerical error', 'Messages');
  for (const text of ['Rib,', 'Figure', 'Shape1.1204', 'Levelofλ', 'References']) expect(rest).not.toContain(text);
});

test('a failed self-test is in the appendix and at the head of the summary', async () => {
  const own = { name: 'closedForm', basis: 'publishedValue', expected: 0.125, tolerance: 0.001 } as const;
  const cases = [
    { ...own, result: 0.1250001, passed: true },
    { ...own, result: null, passed: false },
  ];
  const selfTest: SelfTest = { engineVersion: '4.5.6', passed: false, cases };
  const pages = await pagesOf({ ...reportOf([]), selfTest });
  expectPrinted([pages[1]], 'The self-test failed');
  expectPrinted(pages.slice(-1), 'Appendix A', '1 of 2', '0.125 0.1250001 0.1 % passed', '0.125 – 0.1 % FAILED');
});

test.each([
  ['cut short', { [picture.hash]: png.subarray(0, 45) }],
  ['missing', {}],
])('a picture that is %s is named', async (_, pictures) => {
  const input = { ...reportWith({ omittedParts: [...reportParts] }, [computed({ picture })]), pictures };
  await expect(renderReport(input, noProgress)).rejects.toThrow('The picture “spar.png” is damaged or missing');
});

test('the Polish report has the engine’s numbers with decimal commas', async () => {
  const pages = await pagesOf({ ...reportWith({ omittedParts: ['charts'] }), language: 'pl' });
  const peak = wordingFor('pl').format.risk(entry.result.verdict.lambda.value);
  expect(peak).toContain(',');
  expectPrinted([pages[1]], peak, 'PROJEKT ROBOCZY');
});

test('a report that is set in batches is one PDF/A, with each chapter where the contents say', async () => {
  const cases = Array.from({ length: BATCH + 2 }, (_, i) => {
    const draft = { ...entry.input, controlPoint: `Rib ${i}`, remarks: 'A line.\n\n'.repeat(i % 2 ? 40 : 0) };
    return { ...entry, input: draft, stored: { id: `${i}`, position: i, draft } };
  });
  const input = { ...reportWith({ omittedParts: [...reportParts] }, cases), issue };
  const pdf = await renderReport(input, noProgress);
  expect(Buffer.from(pdf).toString('latin1')).toMatch(/pdfaid:part>2<.*pdfaid:conformance>B</s);
  expect(Buffer.from(pdf).equals(await renderReport(input, noProgress))).toBe(true);
  const pages = await textOf(pdf);
  expectOnEveryPage(pages, issue.fingerprint);
  const contents = pages.find((page) => page.includes('Contents'))!;
  const starts = cases.map((_, i) => pages.findIndex((page) => page.includes(`${i + 2}.1Verdict`)));
  starts.forEach((start, i) => {
    const title = squeeze(`${i + 2} Rib ${i}, section a`);
    expect(pages[start].split(title)).toHaveLength(3);
    expect(contents).toMatch(new RegExp(`${title}\\.+${start + 1}`));
  });
});
