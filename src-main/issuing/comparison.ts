import { isDeepStrictEqual } from 'node:util';
import type { Draft } from '../../src-engine/input/draft';
import type { Judgement } from '../../src-engine/risk/result';
import type { AircraftRisk } from '../../src-shared/results/aircraft';
import type { ComparedCase, Comparison } from '../../src-shared/issuing/issued';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import { namesIn } from '../../src-shared/project/log-references';
import type { Project } from '../../src-shared/project/model';
import type { Snapshot } from '../jobs/assessor';
import { casesInTreeOrder } from '../project/case-order';
import { difference, restoring } from '../project/changes';
import { caseSubject, recordChange } from './field-changes';
import { logChangesOf, type EntryPair } from './log-changes';
import type { FrozenRecord } from './record';
import { successorsOf } from './restore';

const judgementOf = ({ serviceLife, verdict, crossings }: Judgement): Judgement => ({
  serviceLife,
  verdict,
  crossings,
});

const inputIn = (project: Project, id: string): Draft | null =>
  Object.hasOwn(project.cases, id) ? resolveCase(project.cases[id].draft, project) : null;

const wasEdited = ({ fate, fields }: ComparedCase): boolean => fate !== 'changed' || fields.length > 0;

function logsSince(frozen: Project, project: Project): Comparison['logs'] {
  const pairs = difference(frozen, project)
    .map((change) => [restoring(frozen, change), change])
    .filter((pair): pair is EntryPair => pair[1].type === 'fleet');
  const [then, now] = [frozen, project].map(namesIn);
  const changes = logChangesOf(pairs, (referent, id) => now[referent].get(id) ?? then[referent].get(id) ?? '?');
  return changes && { ...changes, restorable: frozen.fleet !== undefined };
}

/** Which inputs have changed since a report was issued, shared ones written in, and how far the risk has moved. */
export function compareWithIssued(
  { project: frozen, results, aircraft }: FrozenRecord,
  { project, assessments }: Snapshot,
  presentAircraft: AircraftRisk | null,
): Comparison {
  const issued = new Map(results.map(({ id, result }) => [id, result]));
  const removed = casesInTreeOrder(frozen).filter(({ id }) => !Object.hasOwn(project.cases, id));
  const cases = [...casesInTreeOrder(project), ...removed].map((stored): ComparedCase => {
    const { id } = stored;
    const [result, assessment] = [issued.get(id), Object.hasOwn(assessments, id) ? assessments[id] : undefined];
    const summary = assessment?.state === 'current' ? assessment.summary : null;
    return {
      id,
      ...recordChange(caseSubject(stored), inputIn(frozen, id), inputIn(project, id)),
      before: result?.kind === 'risk' ? judgementOf(result) : null,
      after: summary?.kind === 'risk' ? judgementOf(summary) : null,
      stale: assessment?.outdated !== undefined,
    };
  });
  const settings = {
    id: ':settings',
    ...recordChange({ type: 'settings' }, frozen.settings, project.settings),
    before: null,
    after: null,
    stale: false,
  };
  const differing = cases.filter(
    (each) => wasEdited(each) || each.stale || !isDeepStrictEqual(each.before, each.after),
  );
  const edited = new Set(cases.filter(wasEdited).map(({ id }) => id));
  const points = controlPointsOf(project);
  const totalOf = (risk?: AircraftRisk | null): Judgement | null => (risk?.total ? judgementOf(risk.total) : null);
  return {
    records: wasEdited(settings) ? [settings, ...differing] : differing,
    unchanged: cases.length - differing.length,
    total: {
      before: totalOf(aircraft),
      after: totalOf(presentAircraft),
      partial: Boolean(presentAircraft?.lacking.length) || Boolean(presentAircraft?.counted.some(({ stale }) => stale)),
    },
    logs: logsSince(frozen, project),
    restorable: controlPointsOf(frozen)
      .filter((point) =>
        [point, ...successorsOf(point, points)].some(({ sections }) => sections.some(({ id }) => edited.has(id))),
      )
      .map(({ name, sections }) => ({ caseId: sections[0].id, name })),
  };
}
