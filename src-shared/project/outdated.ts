import type { Message } from '../../src-engine/messages/message';
import { notice } from '../translation';
import { caseName } from './control-points';
import { basisOf } from './fits';
import { linkedDatasetIds } from './links';
import type { Dataset, Project, StoredCase } from './model';
import { tiesOf, type Tie } from './ties';

/** A fit that has changed since values were taken from it. */
export interface OutdatedBy {
  fitId: string;
  fitName: string;
}

/** By id. What is up to date is not listed. */
export interface Outdated {
  datasets: Partial<Record<string, OutdatedBy[]>>;
  cases: Partial<Record<string, OutdatedBy[]>>;
}

const links = new WeakMap<StoredCase, string[]>();

/** A record's own ties, and for a case those of the datasets that it links to. */
function allTiesOf(holder: StoredCase | Dataset, project: Project): Tie[] {
  if ('role' in holder) return tiesOf(holder);
  const ids = links.get(holder) ?? linkedDatasetIds(holder.draft);
  links.set(holder, ids);
  const datasets = ids.filter((id) => Object.hasOwn(project.datasets, id)).map((id) => project.datasets[id]);
  return [holder, ...datasets].flatMap(tiesOf);
}

/** The `fitId` of a fit that a case file names as changed, but that was not added with it. */
export const ABSENT_FIT = 'absent';

/** The changed fits behind one value: its own, and before it any whose outdated values that one rests on. */
export function changesBehind(
  { origin }: Pick<Tie, 'origin'>,
  project: Project,
  visited = new Set<string>(),
): OutdatedBy[] {
  const { caseId, basis, name, outdated } = origin;
  if (caseId === undefined || !Object.hasOwn(project.cases, caseId)) {
    return outdated ? [{ fitId: ABSENT_FIT, fitName: name }] : [];
  }
  const fit = project.cases[caseId];
  const feeding = visited.has(caseId) ? [] : allTiesOf(fit, project);
  const upstream = feeding.flatMap((tie) => changesBehind(tie, project, visited.add(caseId)));
  return basisOf(fit, project) === basis ? upstream : [...upstream, { fitId: caseId, fitName: caseName(fit) }];
}

const known = new WeakMap<Project, Outdated>();

/** The datasets and cases that hold, or link to, values of a fit whose data or settings have changed since. */
export function outdatedIn(project: Project): Outdated {
  const among = (holders: Record<string, StoredCase | Dataset>): Outdated['cases'] =>
    Object.fromEntries(
      Object.values(holders).flatMap((holder) => {
        const changes = allTiesOf(holder, project).flatMap((tie) => changesBehind(tie, project));
        const fits = [...new Map(changes.map((fit) => [fit.fitId + fit.fitName, fit])).values()];
        return fits.length > 0 ? [[holder.id, fits]] : [];
      }),
    );
  const outdated = known.get(project) ?? { datasets: among(project.datasets), cases: among(project.cases) };
  known.set(project, outdated);
  return outdated;
}

/** The datasets and cases that follow a fit, up to date or not. */
export function followersOf(fitId: string, project: Project): { datasets: Dataset[]; cases: StoredCase[] } {
  const follows = (holder: StoredCase | Dataset): boolean =>
    allTiesOf(holder, project).some(({ origin }) => origin.caseId === fitId);
  return {
    datasets: Object.values(project.datasets).filter(follows),
    cases: Object.values(project.cases).filter(follows),
  };
}

export const outdatedWarning = ({ fitName }: OutdatedBy): Message =>
  notice('warning', 'fit-outdated', { fit: fitName });
