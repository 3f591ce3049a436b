import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import { supplementsIn } from '../../src-engine/risk/supplements';
import type { Language } from '../../src-shared/format';
import { caseTitle } from '../../src-shared/project/case-title';
import { resolveCase } from '../../src-shared/project/links';
import type { Project, StoredCase } from '../../src-shared/project/model';
import { followersOf, outdatedWarning } from '../../src-shared/project/outdated';
import { pictureOf } from '../../src-shared/project/pictures';
import type { ReportPart } from '../../src-shared/project/report-settings';
import { today } from '../../src-shared/today';
import { wordingFor } from '../../src-shared/translation';
import { casesInTreeOrder } from '../project/case-order';
import { pathEntry } from '../report/aircraft/path-entry';
import type { ReportCase, ReportFleet, ReportInput } from '../report/input';
import { SUPPLEMENT_PARTS } from '../report/omissions';
import { versions } from '../versions';
import type { AssessedProject } from './assessed-project';
import { fleetForecastValue, fleetStateValue, hasFleet } from './fleet';
import { stageOf, type Within } from './within';

/** The share of the progress that a fleet takes. */
const FLEET_SHARE = 0.6;

export interface ReportOptions {
  /** In place of the one in the report's settings. */
  language?: Language;
  /** The day of the fleet's state; by default, today. */
  asOf?: string;
}

function prints({ settings: { report } }: Project, part: ReportPart, caseId?: string): boolean {
  return !report?.omittedParts?.includes(part) && !report?.omittedCases?.some((id) => id === caseId);
}

/** The fleet's state leads the summary, so it is computed even where its chapter is left out. */
export async function gatherFleet(
  { scheduler }: AssessedProject,
  project: Project,
  { asOf = today(), forecasts }: { asOf?: string; forecasts: boolean },
  within: Within,
): Promise<ReportFleet | undefined> {
  if (!hasFleet(project)) return undefined;
  const share = forecasts ? 0.5 : 1;
  const state = await scheduler.get(fleetStateValue(project, asOf), stageOf(within, 0, share));
  if (!state) return undefined;
  const forecast = forecasts ? await scheduler.get(fleetForecastValue(project, asOf), stageOf(within, share, 1)) : null;
  return { project, state, forecast };
}

async function withSupplements(
  assessed: AssessedProject,
  entry: ReportCase,
  project: Project,
  within: Within,
): Promise<ReportCase> {
  if (!entry.result) return entry;
  const { id, draft } = entry.stored;
  const printed = supplementsIn(draft).filter((name) => prints(project, SUPPLEMENT_PARTS[name], id));
  const { result, problems } = await assessed.supplemented(id, entry.result, within, project, printed);
  const input = withoutSupplements(entry.input, ...supplementsIn(result));
  return { ...entry, input, result, problems: [...entry.problems, ...problems] };
}

function picturesOf({ store }: AssessedProject, { settings: { report }, cases }: Project): Record<string, Uint8Array> {
  const printed = Object.values(cases).filter(({ id }) => !report?.omittedCases?.includes(id));
  const hashes = [report?.logo, ...printed.map(({ draft }) => pictureOf(draft))].flatMap((each) => each?.hash ?? []);
  return Object.fromEntries([...new Set(hashes)].map((hash) => [hash, store.pictures.bytesOf(hash)]));
}

/**
 * The result of other inputs is never printed. One that rests on a changed fit is, under a warning. All is taken
 * from the project as it stands at the call, whatever is edited while the results on demand are computed.
 * Nothing is computed for what the report leaves out.
 */
export async function gatherReport(
  assessed: AssessedProject,
  options: ReportOptions,
  within: Within,
): Promise<ReportInput> {
  const { project } = assessed.store;
  const { settings } = project;
  const { assessments } = assessed.assessor;
  const language = options.language ?? settings.report?.language ?? 'en';
  const wording = wordingFor(language);
  const titleOf = (stored: StoredCase): string => caseTitle(stored, wording);
  const pictures = picturesOf(assessed, project);
  // A table of tail numbers is printed as the logs that it has become.
  const entries = casesInTreeOrder(project)
    .filter(({ draft }) => draft.kind !== 'tail-numbers')
    .map((stored) => {
      const { state, problems, outdated = [] } = assessments[stored.id];
      return {
        stored,
        input: resolveCase(stored.draft, project),
        result: state === 'current' ? assessed.assessor.result(stored.id) : null,
        problems: [...outdated.map(outdatedWarning), ...problems],
        outdated,
        usedBy: stored.draft.kind === 'fit' ? followersOf(stored.id, project).cases.map(titleOf) : [],
      };
    });
  const { signal } = within;
  const first = stageOf(within, 0, 0);
  const [aircraft, paths, selfTest] = await Promise.all([
    assessed.aircraftRisk(first),
    prints(project, 'paths') ? assessed.wholePaths(first) : [],
    prints(project, 'selfTest') ? assessed.engine.run('selfTest', null, { priority: 'batch', signal }) : null,
  ]);
  const pathAfter = new Map(paths.map((path) => [path.point.sections.at(-1)?.id, path]));
  const ofFleet = hasFleet(project) ? FLEET_SHARE : 0;
  const wanted = { asOf: options.asOf, forecasts: prints(project, 'fleet') };
  const fleet = await gatherFleet(assessed, project, wanted, stageOf(within, 0, ofFleet));
  const cases: ReportCase[] = [];
  for (const [i, entry] of entries.entries()) {
    const step = stageOf(stageOf(within, ofFleet, 1), i / entries.length, (i + 1) / entries.length);
    cases.push(await withSupplements(assessed, entry, project, step));
    const path = pathAfter.get(entry.stored.id);
    if (path) cases.push(pathEntry(path, wording));
  }
  const createdAt = new Date().toISOString();
  return {
    settings,
    language,
    createdAt,
    versions,
    aircraft,
    pictures,
    ...(selfTest && { selfTest }),
    ...(fleet && { fleet }),
    cases,
  };
}
