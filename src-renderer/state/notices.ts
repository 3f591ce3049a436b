import { create } from 'zustand';
import type { Message } from '../../src-engine/messages/message';

interface Notices {
  /** What has happened since the window opened, oldest first. */
  log: Message[];
  /** The latest of them, until they are dismissed. */
  announced: Message[];
}

export const useNotices = create<Notices>(() => ({ log: [], announced: [] }));

/** Puts messages in the message field. */
export function record(...messages: Message[]): void {
  useNotices.setState(({ log }) => ({ log: [...log, ...messages] }));
}

/** Puts messages in the message field, and before the analyst's eyes. */
export function announce(...messages: Message[]): void {
  record(...messages);
  useNotices.setState({ announced: messages });
}

export function dismissAnnouncement(): void {
  useNotices.setState({ announced: [] });
}

export function clearNotices(): void {
  useNotices.setState({ log: [], announced: [] });
}
