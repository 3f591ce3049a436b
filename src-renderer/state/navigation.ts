import { create } from 'zustand';
import type { FieldPath } from '../../src-engine/messages/message';
import type { Branch } from './branches';

export type View =
  | { screen: 'fleet'; aircraftId?: string }
  | { screen: 'overview' }
  /** `id` is that of any of its sections. */
  | { screen: 'controlPoint'; id: string }
  | { screen: 'case'; id: string }
  | { screen: Branch }
  | { screen: 'datasets' }
  | { screen: 'dataset'; id: string }
  | { screen: 'reports'; tab?: string }
  | { screen: 'settings' };

export interface FocusRequest {
  path: FieldPath;
  /** Differs between two requests for the same input. */
  serial: number;
}

interface Navigation {
  view: View;
  focusRequest: FocusRequest | null;
  /** The time that a clicked message marks on the risk chart. */
  markedTime: number | null;
}

const home: Navigation = { view: { screen: 'overview' }, focusRequest: null, markedTime: null };
let serial = 0;

export const useNavigation = create<Navigation>(() => home);

export function navigate(view: View): void {
  useNavigation.setState({ ...home, view });
}

export function resetNavigation(): void {
  useNavigation.setState(home);
}

/** Asks the editor on show to open an input and focus it. */
export function requestFocus(path: FieldPath): void {
  useNavigation.setState({ focusRequest: { path, serial: ++serial } });
}

export function useFocusRequest(): FocusRequest | null {
  return useNavigation(({ focusRequest }) => focusRequest);
}

export function markTime(markedTime: number | null): void {
  useNavigation.setState({ markedTime });
}
