import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import type { PathResult } from '../../src-engine/path/result';
import { controlPointsOf, type ControlPoint } from '../../src-shared/project/control-points';
import type { OutdatedBy } from '../../src-shared/project/outdated';
import { pathCaseOf, pathSlot } from '../../src-shared/project/path-case';
import { keyOf } from '../project/case-hash';
import type { Snapshot } from './assessor';
import { caseValue } from './case-values';
import type { Scheduler } from './scheduler';
import type { Within } from './within';

export interface WholePath {
  point: ControlPoint;
  input: Draft;
  /** `null` where it could not be computed; `problems` then says why. */
  result: PathResult | null;
  problems: Message[];
  /** The fits that have changed since any of its sections took their values. */
  outdated: OutdatedBy[];
}

/** The whole path of each control point that has several sections, in the order of the project tree. */
export async function wholePaths(
  scheduler: Scheduler,
  { project, assessments }: Snapshot,
  within?: Within,
): Promise<WholePath[]> {
  const paths = controlPointsOf(project)
    .filter(({ sections }) => sections.length > 1)
    .map((point) => ({ point, input: pathCaseOf(point, project) }));
  const parts = paths.map(({ point, input }) => caseValue(pathSlot(point), input, point.sections[0].id));
  const key = keyOf(['paths', parts.map((part) => part.key)]);
  const outcomes = await scheduler.get(
    { slot: 'paths', key, transient: true, compute: ({ all }) => all(parts) },
    within,
  );
  return paths.map((path, i) => {
    const outcome = outcomes?.[i];
    const fits = path.point.sections.flatMap(({ id }) => assessments[id].outdated ?? []);
    return {
      ...path,
      result: outcome?.ok && outcome.value.kind === 'path' ? outcome.value : null,
      problems: outcome?.ok === false ? outcome.problems : [],
      outdated: [...new Map(fits.map((fit) => [fit.fitId, fit])).values()],
    };
  });
}
