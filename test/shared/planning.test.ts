import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCase } from '../../src-engine/analyses';
import { convertDraft } from '../../src-engine/input/conversion';
import { message } from '../../src-engine/messages/message';
import { noProgress } from '../../src-engine/progress';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { assessWithSupplements } from '../../src-engine/risk/supplements';
import { assessTailRisk } from '../../src-engine/fleet/outlook/tail-risk';
import { riskText } from '../../src-main/cli/text/risk';
import { supplementTexts } from '../../src-main/cli/text/supplements';
import { textOf } from '../../src-shared/results/cells';
import { isPlanned, optionRows, optionsTable } from '../../src-shared/results/plan';
import { wordingFor } from '../../src-shared/translation';
import { roundedInput } from '../../src-shared/project/fitted-digits';
import { adopting, choosing } from '../../src-shared/project/programme-edits';
import { nextInspection } from '../../src-shared/results/ranking';

const planned = JSON.parse(readFileSync('test/fixtures/cases/plan.json', 'utf8'));
const method = (name: string, median: number) => ({ name, pod: { type: 'lognormal', median, sigma: 0.4 } });
const compared = { ...planned, planOptions: [method('Fine', 0.8), method('Coarse', 4), method('Blind', 400)] };
const run = (draft: unknown) => assessWithSupplements(riskCaseSchema.parse(draft), noProgress);
const text = (draft: typeof planned) => riskText('Case', draft, run(draft));

test('each method has the plan that choosing it gives', () => {
  const { options } = run(compared).planOptions!;
  const [fine, coarse, blind] = options.map(({ plan }) => plan);
  expect(fine.inspections).toBeLessThan(coarse.inspections);
  expect(blind.endOfLife).not.toBeNull();
  expect(run({ ...choosing(compared, 1), planOptions: undefined }).plan).toEqual(coarse);
});

test('each row of the methods is the programme that adopting it gives', () => {
  const english = wordingFor('en');
  const rows = optionRows(run(compared).planOptions!.options.slice(0, 2), english);
  const cells = optionsTable(rows, english).rows.map((row) => row.map(textOf));
  expect(cells.filter(([schedule]) => schedule.includes('then every')).length).toBeGreaterThan(0);
  rows.forEach(({ option, programme }, row) => {
    const adopted = run({ ...adopting(choosing(compared, option), programme.times), planOptions: undefined });
    expect(cells[row][0]).toContain(english.format.hours(adopted.inspections[0].time));
    expect(cells[row][1]).toBe(String(adopted.inspections.length));
    if (programme.heldUntil < planned.serviceLife) return;
    expect(adopted.verdict.cumulative.value / programme.failureProbability).toBeCloseTo(1, 2);
  });
});

test('a deadline is rounded down in every language, and a coarse step replaces no part', () => {
  const draft = { ...planned, plan: { ...planned.plan, step: 5000 } };
  const result = run(draft);
  const said = result.messages.find(({ code }) => code === 'plan-step-too-long')!;
  const hours = String(Math.floor(result.plan!.endOfLife!));
  for (const words of [said.text, wordingFor('en').say(said), wordingFor('pl').say(said)])
    expect(words.replace(',', '')).toContain(`${hours} h`);
  expect(message('warning', 'plan-too-long', { time: 3876.9, most: 500 }).text).toContain('3876 h');
  expect(text(draft)).not.toMatch(/replace/i);
  expect(nextInspection(result)?.origin).toBe('limit');
});

test('an adopted plan has the risk that was promised, and no warning', () => {
  const promised = run(planned);
  const adopted = adopting(planned, promised.plan!.times);
  expect(run(adopted).verdict.cumulative.value / promised.verdict.cumulative.value).toBeCloseTo(1, 6);
  expect(text(planned)).toMatch(/These results assume .* not been adopted/);
  expect(text(adopted)).not.toContain('adopted');
});

test('adoption keeps the listed inspections and a link to a dataset', () => {
  const pod = { datasetId: 'eddy' };
  const draft = { inspections: [{ time: 1 }], plan: { limit: 1e-7, step: 10, pod, probability: 0.9 } };
  expect(adopting(draft, [20])).toEqual({ inspections: [{ time: 1 }, { time: 20, pod, probability: 0.9 }] });
});

test('the conclusion owns up to a limit that is not held', () => {
  expect(text({ ...choosing(compared, 2), planOptions: undefined })).toContain('must be replaced by');
  const late = [{ time: planned.serviceLife - 1, pod: planned.plan.pod }];
  expect(text({ ...planned, inspections: late })).toContain('before the last listed inspection');
});

test('the command line prints the methods and the crack sizes', () => {
  const printed = supplementTexts(run({ ...compared, crackSizes: {} })).join('\n');
  for (const part of ['Coarse', 'after inspection', 'Any size']) expect(printed).toContain(part);
});

test('methods and bands follow a change of units', () => {
  const draft = { planOptions: [method('A', 25.4)], crackSizes: { times: [254], bands: [2.54] } };
  const converted = convertDraft(
    draft,
    riskCaseSchema,
    { length: 'mm', stress: 'MPa' },
    { length: 'in', stress: 'ksi' },
  );
  expect(converted).toEqual({ planOptions: [method('A', 1)], crackSizes: { times: [254], bands: [0.1] } });
});

test('a fitted input has six digits, unless its table would stop rising', () => {
  const points = [
    [1000.0001, 1 / 3],
    [1000.0002, 2 / 3],
  ];
  expect(roundedInput({ mean: Math.PI, points })).toEqual({
    mean: 3.14159,
    points: [
      [1000.0001, 0.333333],
      [1000.0002, 0.666667],
    ],
  });
});

test('an inspection listed past the service life is not taken for a planned one, and hides none', () => {
  const short = { ...planned, serviceLife: 4600, times: undefined };
  const { times } = run(short).plan!;
  const point = { ...short, inspections: [{ time: 5000, pod: planned.plan.pod }] };
  const result = run(point);
  expect(result.inspections.filter((_, i) => isPlanned(result, i)).map(({ time }) => time)).toEqual(times);
  expect(nextInspection(result)).toEqual({ time: times[0], origin: 'planned' });
  expect(runCase({ kind: 'path', sections: [point, short] }).plan).toEqual({ times });

  const aircraft = [{ hoursFlown: 100, hoursPerYear: 200, severity: 0.7 }];
  const fleet = assessTailRisk({ kind: 'tail-risk', point, aircraft, years: 1, serviceLife: 4600 }, noProgress);
  expect(fleet.aircraft[0].due).toEqual({ reason: 'planned', hours: times[0] });
});
