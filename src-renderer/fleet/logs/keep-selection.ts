import type { MouseEvent } from 'react';

/** For a button that acts on a grid's selection, which any other press outside the grid ends. */
export function keepSelection(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}
