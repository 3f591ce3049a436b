import { aircraftTotal } from '../../../src-engine/aircraft/total';
import { analysisOf, runCase, type PicturesOf, type ResultOf } from '../../../src-engine/analyses';
import { parse } from '../../../src-engine/input/validation';
import type { Progress } from '../../../src-engine/progress';
import { riskCaseSchema } from '../../../src-engine/risk/schema';
import { runSupplement, type SupplementName, type SupplementOf } from '../../../src-engine/risk/supplements';
import type { SelfTest } from '../../../src-engine/selftest/result';
import { selfTest } from '../../../src-engine/selftest/self-test';
import { assessDue } from '../../../src-engine/fleet/point-due';
import { assessForecast } from '../../../src-engine/fleet/point-forecast';
import type { TailRiskResult } from '../../../src-engine/fleet/result';
import { tailRiskSchema } from '../../../src-engine/fleet/schema';
import { assessTailRisk } from '../../../src-engine/fleet/outlook/tail-risk';
import { checkPicture } from '../../import/picture';
import { freeze } from '../../issuing/record';
import type { PaperInput, ReportInput } from '../../report/input';
import { pageOf, withRows, type CarriedCase } from './case-tables';
import { packFile, previewTable, readLog, takeColumns } from './import-tasks';

/** The charts and the typesetter are large, so only a worker that prints loads them. */
const printer = (): Promise<typeof import('../../report/render')> => import('../../report/render');

/** All that a worker of the engine can be asked to do. */
export const tasks = {
  run: (input: CarriedCase, progress: Progress): ResultOf => runCase(withRows(input), progress),
  supplement: ({ name, input }: { name: SupplementName; input: CarriedCase }, progress: Progress): SupplementOf =>
    runSupplement(name, parse(riskCaseSchema, withRows(input)), progress),
  tailRisk: (input: CarriedCase, progress: Progress): TailRiskResult =>
    assessTailRisk(parse(tailRiskSchema, input), progress),
  fleetDue: assessDue,
  fleetForecast: assessForecast,
  pictures: (draft: CarriedCase): PicturesOf => analysisOf(draft).pictures(withRows(draft)),
  aircraft: aircraftTotal,
  selfTest: (_: null, progress: Progress): SelfTest => selfTest(progress),
  freeze,
  previewTable,
  takeColumns,
  packFile,
  readLog,
  checkPicture,
  tableRows: pageOf,
  loadPrinter: (_: null): Promise<null> => printer().then(() => null),
  report: async (input: ReportInput, progress: Progress): Promise<Uint8Array> =>
    (await printer()).renderReport(input, progress),
  paper: async (input: PaperInput, progress: Progress): Promise<Uint8Array> =>
    (await printer()).renderPaper(input, progress),
  workbook: async (input: ReportInput): Promise<Uint8Array> => {
    const { renderWorkbook } = await import('../../report/workbook/render');
    return renderWorkbook(input);
  },
  paperWorkbook: async (input: PaperInput): Promise<Uint8Array> =>
    (await import('../../report/workbook/papers')).renderPaperWorkbook(input),
};

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
