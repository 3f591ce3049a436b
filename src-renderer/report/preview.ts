import { create } from 'zustand';
import type { Project } from '../../src-shared/project/model';
import { savedFirst } from '../commands/project-files';
import { answerOf, api, currentProject, navigate } from '../state';
import { useSession } from '../state/session';
import { currentView } from '../state/view';

interface Preview {
  /** The PDF, and the project that it was made from. */
  shown: { bytes: Uint8Array; project: Project } | null;
  making: boolean;
  /** Whether to print it as soon as the viewer has it. */
  printing: boolean;
}

export const usePreview = create<Preview>(() => ({ shown: null, making: false, printing: false }));

useSession.subscribe(({ path }, before) => {
  if (path !== before.path) usePreview.setState({ shown: null, printing: false });
});

export function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Opens the draft and makes its preview afresh. Answers whether it did. */
export async function previewReport(): Promise<boolean> {
  navigate({ screen: 'reports' });
  if (usePreview.getState().making || !(await savedFirst())) return false;
  const { project, path } = useSession.getState();
  usePreview.setState({ making: true });
  const pdf = await answerOf(api.previewReport());
  const made = pdf !== null && path === useSession.getState().path;
  usePreview.setState({ making: false, ...(made && { shown: { bytes: bytesOf(pdf), project } }) });
  return made;
}

/** Prints the preview, which is first brought up to date. */
export async function printReport(): Promise<void> {
  navigate({ screen: 'reports' });
  const current = usePreview.getState().shown?.project === currentProject();
  if (!current && !(await previewReport())) return;
  // If the analyst has gone elsewhere meanwhile, no dialog lies in wait for their return.
  const view = currentView();
  usePreview.setState({ printing: view.screen === 'reports' && (view.tab ?? 'draft') === 'draft' });
}
