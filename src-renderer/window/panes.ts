import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';
import { dialogIsOpen } from '../dialogs/ask';

/** Makes an element a part of the window that F6 stops at. */
export const pane = { 'data-pane': true, tabIndex: -1 };

const PANE = '[data-pane]';
const PASSING = '[role=menu], [role=menubar], [role=dialog]';

/** Where the keyboard last was in each pane. */
const places = new WeakMap<Element, HTMLElement>();

/** The screen counts as one only where it is not divided into panes. */
function panes(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(PANE)].filter((each) => !each.querySelector(PANE));
}

function enter(target: HTMLElement): void {
  const place = places.get(target) ?? target.querySelector<HTMLElement>('[role=tree]');
  place?.focus({ preventScroll: true });
  if (document.activeElement !== place) target.focus({ preventScroll: true });
}

function stepPane(backwards: boolean): void {
  const from = document.activeElement ?? document.body;
  const order = backwards ? panes().reverse() : panes();
  const beyond = backwards ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const next = order.find((each) => !each.contains(from) && from.compareDocumentPosition(each) & beyond) ?? order.at(0);
  if (next) enter(next);
}

/** When what had the focus goes away, as a dialog or a pressed link does, the focus falls back to the nearest thing left. */
function keepFocus(): () => void {
  let latest: HTMLElement | undefined;
  let fallbacks: (HTMLElement | null)[] = [];
  const note = ({ target }: FocusEvent): void => {
    if (!(target instanceof HTMLElement)) return;
    latest = target;
    if (target.closest(PASSING)) return;
    const around = target.closest<HTMLElement>(PANE);
    if (around) places.set(around, target);
    fallbacks = [target, around, target.closest('main')];
  };
  const observer = new MutationObserver(() => {
    if (!latest || (latest.isConnected && !latest.matches(':disabled'))) return;
    if (![document.body, latest].some((each) => each === document.activeElement) || dialogIsOpen()) return;
    const left = fallbacks.find((each) => each?.isConnected && !each.matches(':disabled'));
    const first = panes().at(0);
    if (left) left.focus({ preventScroll: true });
    else if (first) enter(first);
  });
  document.addEventListener('focusin', note);
  observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ['disabled'] });
  return () => {
    document.removeEventListener('focusin', note);
    observer.disconnect();
  };
}

/** F6 and Shift+F6 go round the panes, and the focus is never left on nothing. */
export function usePanes(): void {
  useEffect(keepFocus, []);
  useWindowEvent('keydown', (event) => {
    if (event.key !== 'F6' || dialogIsOpen()) return;
    event.preventDefault();
    stepPane(event.shiftKey);
  });
}
