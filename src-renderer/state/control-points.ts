import { controlPointsOf, type ControlPoint } from '../../src-shared/project/control-points';
import type { Project } from '../../src-shared/project/model';
import { currentProject, useProject } from './session';

const grouped = new WeakMap<Project['cases'], ControlPoint[]>();

function groupOnce(project: Project): ControlPoint[] {
  const points = grouped.get(project.cases) ?? controlPointsOf(project);
  grouped.set(project.cases, points);
  return points;
}

export function useControlPoints(): ControlPoint[] {
  return useProject(groupOnce);
}

export function currentControlPoints(): ControlPoint[] {
  return groupOnce(currentProject());
}

export function pointHolding(caseId: string, points: ControlPoint[]): ControlPoint | undefined {
  return points.find(({ sections }) => sections.some(({ id }) => id === caseId));
}
