import { getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { message } from '../../src-engine/messages/message';
import { noProgress } from '../../src-engine/progress';
import type { RiskPoint } from '../../src-engine/risk/result';
import { renderReport } from '../../src-main/report/render';
import { wordingFor } from '../../src-shared/translation';
import { firstCrossing } from '../../src-shared/results/verdict';
import { computed, expectPrinted, pagesOf, reportOf, squeeze } from './printed-report';

const wording = wordingFor('en');
const { format } = wording;

const rowOf = ({ time, lambda1, lambda2, lambda }: RiskPoint) =>
  format.exact(time) + [lambda1, lambda2, lambda].map(format.risk).join('');

describe('the report of one control point', () => {
  const entry = computed({ description: 'Lower cap', remarks: 'Checked against the drawing.' });
  const { result } = entry;
  let pages: string[];
  beforeAll(async () => {
    pages = await pagesOf(reportOf([entry]));
  });

  test('opens with the verdicts, and flags illustrative inputs', () => {
    const { lambda, sfpof, cumulative } = result.verdict;
    expectPrinted(
      pages.slice(1, 2),
      ...['Trainer', '2025-03-04', 'Longeron 1.2.3, engine 4.5.6', 'Rear spar, section a', 'Illustrative inputs'],
      ...[`Level ${lambda.level}`, `${format.risk(lambda.value)} per hour`, sfpof.rating + format.risk(sfpof.value)],
      ...[format.risk(cumulative.value), `${format.hours(firstCrossing(result)!.time)} h`],
    );
  });

  test('numbers every page', () => {
    pages.forEach((page, i) => expect(page).toContain(`Page${i + 1}of${pages.length}`));
  });

  test('gives the inputs with their units and sources', () => {
    expectPrinted(pages, 'Shape 1.1204', 'Scale 0.0891 mm', 'Mean 36.7 MPa√m', 'Location 71.9 MPa', 'Median 1.27 mm');
    expectPrinted(pages, '9.125', 'Sheet coupons', 'Twelve specimens', 'Lower cap', 'Checked against the drawing.');
  });

  test('gives the engine’s numbers, and says that the times are thinned', () => {
    const [{ found, sfpofAfter }] = result.inspections;
    const before = result.series.find(({ time }) => time === 4010)!;
    expectPrinted(
      pages,
      ...result.series.filter(({ time }) => time % 300 === 0 || time === 4010).map(rowOf),
      `4,010 ${format.percent(found)} ${format.risk(before.sfpof)} ${format.risk(sfpofAfter)}`,
      `Critical size ${format.number(result.criticalSize)} mm`,
      `Numerical error ${format.number(result.numericalError, 2)}`,
      `of the ${result.series.length} computed times`,
      ...result.messages.map(wording.say),
    );
  });
});

test('given times all print, under a header on every page', async () => {
  const entry = computed({ times: Array.from({ length: 150 }, (_, i) => 40 * i + 0.5) });
  const pages = await pagesOf(reportOf([entry]));
  const rows = entry.result.series.map((point) => squeeze(rowOf(point)));
  expectPrinted(pages, ...rows);
  const withRows = pages.filter((page) => rows.some((row) => page.includes(row)));
  expect(withRows.length).toBeGreaterThan(1);
  for (const page of withRows) expect(page).toContain('Levelofλ');
});

test('every clamped value prints', async () => {
  const entry = computed();
  entry.result.messages = Array.from({ length: 80 }, (_, i) =>
    message('warning', 'clamped-negative', { time: i, quantity: 'F1', raw: -(i + 1) * 1e-12, replacement: 1e-28 }),
  );
  expectPrinted(await pagesOf(reportOf([entry])), ...entry.result.messages.map(wording.say));
});

test('every point of a long table prints', async () => {
  const points = Array.from({ length: 451 }, (_, i) => [(i + 1) / 8, Number((0.07 * Math.sqrt(i + 1)).toFixed(9))]);
  expectPrinted(await pagesOf(reportOf([computed({ geometry: { points } })])), ...points.flat().map(format.exact));
});

test('users’ text stays text', async () => {
  const name = '#panic("x") $a^2$ <b>*b*</b> \\ @c ] {{d}} $t(report.title) Zażółć gęślą jaźń λ₁ ≤ 10⁻²⁸ √Ω';
  const pages = await pagesOf(reportOf([computed({ controlPoint: name, remarks: `= ${name}` })], `${name}!`));
  expectPrinted(pages, `${name}, section a`, `= ${name}`, `${name}!`);
});

test('a character that the fonts lack prints as its code', async () => {
  expectPrinted(await pagesOf(reportOf([], '翼 😀 \u0007\ue000')), '[U+7FFC] [U+1F600] [U+0007][U+E000]');
});

test('nothing runs past the margin, however long a name is', async () => {
  const word = 'W'.repeat(200);
  const toughness = { type: 'normal', mean: 36.7, sd: 4.29, source: { dataset: word, note: word } };
  const input = reportOf([computed({ controlPoint: word, section: word, toughness })], word);
  const pdf = await getDocumentProxy(await renderReport(input, noProgress));
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const ends = items.flatMap((item) =>
      'str' in item && item.str.includes('W') ? item.transform[4] + item.width : [],
    );
    expect(Math.max(...ends)).toBeLessThan((191 / 25.4) * 72);
  }
});

test('an incomplete case is listed with what it lacks, and has no verdict', async () => {
  const problems = [message('error', 'value-missing', {}, ['toughness', 'sd'])];
  const pages = await pagesOf(reportOf([{ ...computed(), result: null, problems }]));
  expectPrinted(pages, 'Not computed', 'Fracture toughness, Standard deviation', 'A value is needed here.');
  expect(pages.join('')).not.toContain('peaksat');
});

test('the same input gives the same PDF/A-2b, with progress that rises to 1', async () => {
  const input = reportOf([computed(), computed({ section: 'b' })]);
  const shares: number[] = [];
  const pdf = Buffer.from(await renderReport(input, (share) => shares.push(share)));
  expect(pdf.equals(await renderReport(input, noProgress))).toBe(true);
  expect(pdf.toString('latin1')).toMatch(/pdfaid:part>2<.*pdfaid:conformance>B</s);
  expect(shares).toEqual([...new Set(shares)].sort());
  expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
});
