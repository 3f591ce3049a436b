import { create } from 'zustand';

/** How results are shown. It holds from one section to the next, so that they can be compared. */
export const useResultChoices = create<{ quantity: 'lambda' | 'sfpof'; tab: string }>(() => ({
  quantity: 'lambda',
  tab: 'cumulative',
}));
