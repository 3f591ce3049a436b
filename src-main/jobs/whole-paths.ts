import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import type { PathResult } from '../../src-engine/path/result';
import type { Assessment } from '../../src-shared/api';
import { controlPointsOf, type ControlPoint } from '../../src-shared/project/control-points';
import type { Project } from '../../src-shared/project/model';
import type { OutdatedBy } from '../../src-shared/project/outdated';
import { pathCaseOf, pathSlot } from '../../src-shared/project/path-case';
import { problemsOf } from '../refusal';
import type { OnDemand } from './on-demand';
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
export function wholePaths(
  project: Project,
  assessments: Record<string, Assessment>,
  onDemand: OnDemand,
  within?: Within,
): Promise<WholePath[]> {
  const pathOf = async (point: ControlPoint): Promise<WholePath> => {
    const input = pathCaseOf(point, project);
    const fits = point.sections.flatMap(({ id }) => assessments[id].outdated ?? []);
    const path = { point, input, outdated: [...new Map(fits.map((fit) => [fit.fitId, fit])).values()] };
    try {
      const result = await onDemand.compute(pathSlot(point), input, within);
      return { ...path, result: result?.kind === 'path' ? result : null, problems: [] };
    } catch (error) {
      return { ...path, result: null, problems: problemsOf(error) };
    }
  };
  return Promise.all(controlPointsOf(project).flatMap((point) => (point.sections.length > 1 ? pathOf(point) : [])));
}
