import { read, utils } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { noProgress } from '../../src-engine/progress';
import { publishedSections, trackedControlPoint } from '../../src-main/example/control-points';
import { exampleSquadron } from '../../src-main/example/fleet';
import { additionOf } from '../../src-main/project/add-cases';
import { ProjectStore } from '../../src-main/project/store';
import { buildDocument } from '../../src-main/report/document';
import { dueCsv } from '../../src-main/report/fleet/due-csv';
import { renderPaper } from '../../src-main/report/render';
import { renderWorkbook } from '../../src-main/report/workbook/render';
import { checkEntries } from '../../src-shared/fleet/checks';
import { textOf as cellText } from '../../src-shared/results/cells';
import { dueListTable, withinHorizon } from '../../src-shared/results/fleet/due-list';
import { findingsCaveat, findingsStatements } from '../../src-shared/results/fleet/findings';
import { fleetHeadline, itemText, nextWorkText } from '../../src-shared/results/fleet/words';
import { notice, wordingFor } from '../../src-shared/translation';
import { madeFleet } from './made-fleet';
import { computed, expectPrinted, pagesOf, reportOf, squeeze, textOf } from './printed-report';

const [en, pl] = [wordingFor('en'), wordingFor('pl')];
const LEFT = [
  [-118.2, -40, -6],
  [76.99, 1240, 610],
  [4.5, 900, 900],
  [300, 2000, 2000],
  [800, 800, 800],
];
const made = () => madeFleet(5, 3, (i, j) => LEFT[i][j]);
const fleet = made();
const { state } = fleet;
const input = { ...reportOf([computed()]), fleet };

describe('the fleet in words', () => {
  test('the headline counts the overdue and those due soon', () => {
    expect(fleetHeadline(state, en)).toBe('5 aircraft, hours as of 30 Nov: 1 overdue · 2 due in 90 days');
    expect(fleetHeadline(state, pl, { dated: true })).toBe(
      '5 samolotów, nalot na 30 lis 2026: 1 po terminie · 2 z terminem w ciągu 90 dni',
    );
  });

  test('it says that nothing is due only if every aircraft is assessed', () => {
    const counts = { overdue: 0, 'due-soon': 0, clear: 4, unknown: 1, retired: 0 };
    expect(fleetHeadline({ ...state, counts }, en)).toMatch(/: 1 not assessed$/);
    expect(fleetHeadline({ ...state, counts: { ...counts, unknown: 0, retired: 1 } }, en)).toMatch(
      /^4 aircraft.*: nothing due in 90 days$/,
    );
    expect(nextWorkText({ ...state.aircraft[4], standing: 'unknown' }, null, en)).toContain('not fully assessed');
  });

  test('next work is never said to be later than it is', () => {
    expect(state.aircraft.map((aircraft) => nextWorkText(aircraft, state.asOf, en)).slice(0, 4)).toEqual([
      'OVERDUE at 3 points',
      '4 Dec (passed), in 4 h: eddy current',
      '14 Feb, in 76 h: eddy current',
      expect.stringMatching(/^26 Sept? 2027, in 300 h/),
    ]);
    expect(itemText(state.items[0], null, en)).toBe('OVERDUE by 119 h: eddy current');
  });

  test('the due list keeps to its horizon, and its visits keep their items', () => {
    const { items, visits } = withinHorizon(state, 365);
    expect(items.map(({ hoursLeft }) => hoursLeft)).toEqual([-118.2, -40, -6, 4.5, 76.99, 300]);
    const shuffled = { ...state, visits: [{ ...state.visits[5], items: [14, 5] }] };
    const early = withinHorizon(shuffled, 365);
    expect(early.visits[0].items.map((place) => early.items[place].hoursLeft)).toEqual([2000, 300]);
    expect(visits).toHaveLength(6);
  });

  test('flags are words, and each is explained', () => {
    const flagged = made().state;
    flagged.aircraft[1].assumed = 2;
    flagged.items[3].staleHours = true;
    const { rows, notes } = dueListTable(withinHorizon(flagged, 90), en);
    expect(rows.map((row) => cellText(row.at(-1)!)).slice(2)).toEqual([
      'OVERDUE',
      'date passed, old hours, assumed work',
      '–',
    ]);
    expect(notes).toHaveLength(5);
  });

  test('a crack that teaches the fleet nothing is said to', () => {
    const learning = { ...state.controlPoints[0].learning!, growthUncertainty: 0 };
    expect(findingsStatements(learning, en).join(' ')).toMatch(/learns nothing.*0\.25.*judgement/);
  });
});

describe('the report', () => {
  test('leads with the fleet, and has its chapter and its logs', async () => {
    const pages = await pagesOf(input);
    expect(pages[1]).toMatch(/Summary5aircraft,hoursasof30Nov2026:1overdue/);
    expectPrinted([pages[1]], '011 – OVERDUE at 3 points', findingsCaveat(en));
    expectPrinted(
      pages,
      '012 Frame 1 flange Inspection eddy current Programme 3,086 76 2027-02-14',
      '1.2 (0.96 to 1.5)',
      '011 3,000 4,200 3,900 −300 900',
      'inspections, 40; cracks found, 2.5; failures, 1.00·10⁻⁴. With no work, the failures would be 5.50·10⁻³',
      'crack 2.625 mm',
    );
  });

  test('still leads with it where its chapter and logs are left out', () => {
    const settings = { ...input.settings, report: { omittedParts: ['fleet' as const, 'logs' as const] } };
    const { chapters } = buildDocument({ ...input, settings });
    expect(chapters[0].blocks[0]).toMatchObject({ title: expect.stringContaining('1 overdue') });
    expect(chapters.filter(({ title }) => title.includes('fleet'))).toEqual([]);
  });

  test('of 60 aircraft and 30 control points names every overdue aircraft, and no table is too wide', () => {
    const large = madeFleet(60, 30, (i, j) => (i < 9 && j === i ? -5 : 200 + 97 * j + i));
    const { chapters } = buildDocument({ ...input, fleet: large });
    const summary = JSON.stringify(chapters[0].blocks[0]);
    for (const { tail } of large.state.aircraft.slice(0, 9)) expect(summary).toContain(tail);
    const tables = chapters.flatMap(({ blocks }) => blocks.flatMap((block) => (block.type === 'table' ? block : [])));
    expect(Math.max(...tables.map(({ columns }) => columns.length))).toBeLessThanOrEqual(13);
    const logs = chapters.at(-1)!.blocks.map((block) => block.type === 'table' && block.rows.length);
    expect(logs).toEqual([60, 60, 61]);
  });

  test('its workbook has the due list unrounded, with tail numbers as text, and every entry of the logs', () => {
    const book = read(renderWorkbook(input));
    const rows = (name: string) => utils.sheet_to_json<Record<string, unknown>>(book.Sheets[name]);
    expect(rows('Due list')[4]).toMatchObject({ Tail: '012', 'Due at, h': 3086.99, 'Left, h': 76.99 });
    const sheets = ['Due list', 'Fleet status', 'Fleet by control point', 'Fleet findings', 'May fly until'];
    expect(sheets.map((name) => rows(name).length)).toEqual([6, 5, 15, 3, 5]);
    expect(['Fleet forecast', 'Aircraft log', 'Hours log', 'Work log'].map((name) => rows(name).length)).toEqual([
      10, 5, 600, 15,
    ]);
    expect(JSON.stringify(rows('About'))).toContain(findingsCaveat(en));
  });
});

describe('the papers', () => {
  test('the due list is a page to sign, with the warnings that it rests on', async () => {
    const messages = [notice('warning', 'tails-stale', { title: 'Rib', fit: 'Coupons' })];
    const pages = await textOf(
      await renderPaper({ ...input, fleet: { ...fleet, state: { ...state, messages } } }, noProgress),
    );
    expect(pages).toHaveLength(1);
    expectPrinted(pages, 'Due list, 2026-12-10', '2,881 −119', messages[0].text, 'Signature', 'Approved');
  });

  test('an aircraft’s papers have its own work and record, and no other’s', async () => {
    const pages = await textOf(await renderPaper({ ...input, language: 'pl', aircraftId: 'a1' }, noProgress));
    expectPrinted(pages, 'Samolot 012, 2026-12-10', '3010 h na dzień 2026-11-30', '3311 h', '2016-12-31 630', 'Podpis');
    expect(pages.join('')).not.toMatch(new RegExp(`${squeeze('PO TERMINIE')}|2,625`));
  });

  test('as CSV, a name cannot start a formula', () => {
    const named = made();
    named.state.items[0].controlPoint = '=1+1';
    const lines = Buffer.from(dueCsv({ ...input, fleet: named, aircraftId: 'a0' }))
      .toString()
      .trim()
      .split('\r\n');
    expect(lines).toHaveLength(4);
    expect(lines[1]).toMatch(/^011,'=1\+1,Inspection,eddy current,Programme,2881\.8,-118\.2,/);
  });
});

test.each(['2027-01-01', '2028-02-29', '2031-08-31'])(
  'the example’s logs pass the checks of any entry, made on %s',
  (day) => {
    const store = ProjectStore.inMemory(fleet.project.settings);
    const drafts = [...publishedSections, trackedControlPoint].map((draft) => ({ file: '', draft }));
    store.edit(additionOf(drafts, store));
    expect(checkEntries(store.project, exampleSquadron(store.project, day).changes, day)).toEqual({
      refusals: [],
      warnings: [],
    });
    store.close();
  },
);
