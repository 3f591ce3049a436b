import { create } from 'zustand';

/** A page of the manual, and where on it the reader is. */
export interface Place {
  page: string;
  heading?: string;
  /** The number of the topmost block, once the reader has scrolled. Unlike pixels, it holds at any width. */
  block?: number;
}

interface Reading {
  place: Place;
  /** The places to go back to, the latest last. */
  trail: Place[];
  /** The manual stands beside the work. */
  beside: boolean;
}

export const useReading = create<Reading>(() => ({ place: { page: 'first-day' }, trail: [], beside: false }));

export function turnTo(next: Place): void {
  useReading.setState(({ place, trail }) => ({ place: next, trail: [...trail, place] }));
}

export function turnBack(): void {
  useReading.setState(({ place, trail }) => ({ place: trail.at(-1) ?? place, trail: trail.slice(0, -1) }));
}
