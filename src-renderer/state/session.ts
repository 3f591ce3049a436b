import { create } from 'zustand';
import type { Message } from '../../src-engine/messages/message';
import type { Assessment, Job, SaveState, Session } from '../../src-shared/api';
import type { Project } from '../../src-shared/project/model';
import { notice } from '../../src-shared/translation';

interface SessionState {
  /** `null` until the workstation has answered. */
  host: Omit<Session, 'open'> | null;
  /** The open project's file. */
  path: string | null;
  /** As the analyst sees it, which may be ahead of the file. */
  project: Project;
  /** As the workstation has them, of what is in the file. */
  reported: Record<string, Assessment>;
  /** As they are shown. */
  assessments: Record<string, Assessment>;
  saved: SaveState;
  /** Whether any edit has yet to reach the file. */
  unsaved: boolean;
  /** Why the last write failed. */
  saveProblems: Message[];
  /** Why the project was opened for reading only. */
  readOnly: Message | null;
  /** What has befallen its file, whether or not an edit has met it. */
  trouble: Message | null;
  jobs: Job[];
  connectionLost: boolean;
}

export const noProject = {
  path: null,
  project: { settings: { aircraftType: '', description: '', criteria: {} }, cases: {}, datasets: {} },
  reported: {},
  assessments: {},
  saved: { savedAt: null, undo: null, redo: null },
  unsaved: false,
  saveProblems: [],
  readOnly: null,
  trouble: null,
} satisfies Partial<SessionState>;

export const useSession = create<SessionState>(() => ({ ...noProject, host: null, jobs: [], connectionLost: false }));

let arrived: Record<string, Assessment> | null = null;

/** Results are of what is in the file, so while edits cannot reach it, none is shown as current. */
function withheld(reported: Record<string, Assessment>, { cases }: Project): Record<string, Assessment> {
  const waiting = { state: 'cancelled' as const, problems: [notice('warning', 'window-results-wait')] };
  return Object.fromEntries(
    Object.keys(cases).map((id) => [id, { ...awaitedAssessment, ...reported[id], ...waiting }]),
  );
}

/** Shows the assessments that are waiting for the next frame. */
export function applyAssessments(): void {
  const { project, saveProblems, reported: before } = useSession.getState();
  const reported = arrived ? { ...before, ...arrived } : before;
  arrived = null;
  useSession.setState({ reported, assessments: saveProblems.length > 0 ? withheld(reported, project) : reported });
}

/** A large project's results can arrive faster than they are drawn, so they are taken in once a frame. */
export function updateAssessments(changed: Record<string, Assessment>): void {
  if (!arrived) requestAnimationFrame(applyAssessments);
  arrived = Object.assign(arrived ?? {}, changed);
}

/** The selector must answer with a part of the project, or a primitive; derive anything else with `useMemo`. */
export function useProject<T>(selector: (project: Project) => T): T {
  return useSession(({ project }) => selector(project));
}

/** The project at this instant, for event handlers. */
export function currentProject(): Project {
  return useSession.getState().project;
}

/** Where a case stands until the workstation has spoken of it. */
export const awaitedAssessment: Assessment = { state: 'computing', problems: [], summary: null, resultHash: null };

export function useAssessment(caseId: string): Assessment {
  return useSession(({ assessments }) => assessments[caseId] ?? awaitedAssessment);
}
