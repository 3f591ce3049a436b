import type { ReactElement } from 'react';
import { create } from 'zustand';

interface Dialog {
  id: number;
  title: string;
  body: ReactElement;
  /** With `auto`, the body sets the width. */
  size: 'md' | 'auto';
  dismiss: () => void;
}

/** The open dialogs, the frontmost last. */
export const useDialogs = create<{ open: Dialog[] }>(() => ({ open: [] }));
let lastId = 0;

/** Shows a dialog until its body answers. Dismissing it answers `null`. */
export function ask<T>(
  title: string,
  body: (answer: (value: T | null) => void) => ReactElement,
  size: Dialog['size'] = 'md',
): Promise<T | null> {
  const id = ++lastId;
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const answer = (value: T | null): void => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
      if (opener instanceof HTMLElement) opener.focus();
      resolve(value);
    };
    const dialog = { id, title, body: body(answer), size, dismiss: () => answer(null) };
    useDialogs.setState(({ open }) => ({ open: [...open, dialog] }));
  });
}

export function dialogIsOpen(): boolean {
  return document.querySelector('[aria-modal="true"]') !== null;
}
