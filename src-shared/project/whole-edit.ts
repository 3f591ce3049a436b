import { cuttingTies } from './cut-ties';
import { followingInLogs } from './log-references';
import type { Edit, Project } from './model';
import { keepingPointIds } from './point-ids';

/** The edit with all that follows from it. Both the window and the store pass every edit through this; doing so twice changes nothing more. */
export function wholeEdit(edit: Edit, project: Project): Edit {
  return followingInLogs(keepingPointIds(cuttingTies(edit, project), project), project);
}
