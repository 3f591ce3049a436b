import { create } from 'zustand';

export const useMessageField = create(() => ({ open: true }));

export function toggleMessageField(): void {
  useMessageField.setState(({ open }) => ({ open: !open }));
}
