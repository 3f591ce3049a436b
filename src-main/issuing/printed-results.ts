import type { Message } from '../../src-engine/messages/message';
import { caseTitle } from '../../src-shared/project/case-title';
import { notice, wordingFor } from '../../src-shared/translation';
import type { ReportCase, ReportInput } from '../report/input';
import { isOfOmittedPart } from '../report/omissions';
import type { FrozenResult } from './record';

/** A control point is in the summary even where it has no chapter. */
export function printedCases({ cases, settings: { report } }: ReportInput): ReportCase[] {
  const { omittedCases = [], omittedParts = [] } = report ?? {};
  return cases.filter(
    (entry) =>
      entry.input.kind === 'risk' || !(omittedCases.includes(entry.stored.id) || isOfOmittedPart(entry, omittedParts)),
  );
}

export function frozenResult({ stored, result, fleet }: ReportCase, { language }: ReportInput): FrozenResult {
  return { id: stored.id, title: caseTitle(stored, wordingFor(language)), result, fleet };
}

/** Why a case, one of its supplements or its fleet has no result. */
export function problemsIn({ problems, fleet }: ReportCase): Message[] {
  return [...problems.filter(({ code }) => code !== 'fit-outdated'), ...(fleet?.ok === false ? fleet.problems : [])];
}

/** All that forbids issuing a report, case by case. */
export function obstaclesIn(input: ReportInput): Message[] {
  const wording = wordingFor(input.language);
  const cases = printedCases(input);
  if (cases.length === 0) return [notice('error', 'issue-empty')];
  const obstacles = cases.flatMap((entry) => {
    const title = caseTitle(entry.stored, wording);
    const stale = (entry.outdated ?? []).map(({ fitName }) => notice('error', 'issue-stale', { title, fit: fitName }));
    const problem = problemsIn(entry).at(0);
    if (entry.result && !problem) return stale;
    const cause = problem ?? notice('error', 'job-cancelled');
    return [...stale, notice('error', 'issue-incomplete', { title }), cause];
  });
  if (obstacles.length > 0 || !input.fleet) return obstacles;
  const { controlPoints, messages } = input.fleet.state;
  const lacking = controlPoints.filter(({ state }) => state !== 'current');
  const causes = lacking.length > 0 ? messages.filter(({ level }) => level === 'error') : [];
  return [...lacking.map(({ name }) => notice('error', 'issue-fleet-incomplete', { name })), ...causes];
}
