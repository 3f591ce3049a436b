import type { FleetSettings } from '../../src-engine/fleet/logs';
import { refusal } from '../refusal';
import { dueCsv } from '../report/fleet/due-csv';
import type { ReportInput } from '../report/input';
import { versions } from '../versions';
import type { AssessedProject } from './assessed-project';
import { hasFleet } from './fleet';
import { gatherFleet, gatherReport, type ReportOptions } from './report-gathering';
import { stageOf, type Within } from './within';

/** The part of a report's progress that comes before it is written. */
const GATHERING_SHARE = 0.3;

/** The report as a PDF, or its tables. */
type Output = 'report' | 'workbook';

/** To be called within `reporting`. It is incomplete if the job is cancelled meanwhile. */
export function reportInput(assessed: AssessedProject, options: ReportOptions, within: Within): Promise<ReportInput> {
  return gatherReport(assessed, options, stageOf(within, 0, GATHERING_SHARE));
}

/** The same for a PDF. The first free worker will print it, and loads its typesetter while another gathers. */
export async function pdfInput(
  assessed: AssessedProject,
  options: ReportOptions,
  within: Within,
): Promise<ReportInput> {
  const loading = assessed.engine.run('loadPrinter', null, { priority: 'interactive', signal: within.signal });
  const [input] = await Promise.all([reportInput(assessed, options, within), loading]);
  return input;
}

/** The file's bytes; `null` if it is cancelled. */
export async function render(
  { engine }: AssessedProject,
  output: Output,
  input: ReportInput,
  within: Within,
): Promise<Uint8Array | null> {
  if (within.signal.aborted) return null;
  return engine.run(output, input, { priority: 'batch', ...stageOf(within, GATHERING_SHARE, 1) });
}

/** Both steps as one job; `null` if it is cancelled. */
export function printDraft(
  assessed: AssessedProject,
  output: Output,
  options: ReportOptions = {},
): Promise<Uint8Array | null> {
  const gather = output === 'report' ? pdfInput : reportInput;
  return assessed.reporting(async (within) =>
    render(assessed, output, await gather(assessed, options, within), within),
  );
}

export const paperTypes = ['pdf', 'xlsx', 'csv'] as const;
export type PaperType = (typeof paperTypes)[number];

export interface PaperOptions extends ReportOptions {
  /** For that aircraft's papers, and not the fleet's due list. */
  aircraftId?: string;
  /** In place of the project's own. */
  settings?: FleetSettings;
}

/** A paper of the fleet as a file of that type, in one job; `null` if it is cancelled. */
export function printPaper(
  assessed: AssessedProject,
  type: PaperType,
  { aircraftId, asOf, settings: own, ...options }: PaperOptions,
): Promise<Uint8Array | null> {
  return assessed.reporting(async (within) => {
    const { project } = assessed.store;
    if (!hasFleet(project)) throw refusal('paper-no-fleet');
    const settings = { ...project.settings, fleet: { ...project.settings.fleet, ...own } };
    const gathering = stageOf(within, 0, GATHERING_SHARE);
    const fleet = await gatherFleet(assessed, { ...project, settings }, { asOf, forecasts: false }, gathering);
    if (!fleet) return null;
    const language = options.language ?? settings.report?.language ?? 'en';
    const input = { settings, language, createdAt: new Date().toISOString(), versions, cases: [], fleet, aircraftId };
    if (type === 'csv') return dueCsv(input);
    const printing = { priority: 'batch', ...stageOf(within, GATHERING_SHARE, 1) } as const;
    return assessed.engine.run(type === 'pdf' ? 'paper' : 'paperWorkbook', input, printing);
  });
}
