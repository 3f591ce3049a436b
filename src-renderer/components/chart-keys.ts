/** The part of the horizontal axis on show, in per cent. */
export interface Zoom {
  start: number;
  end: number;
}

export const WHOLE: Zoom = { start: 0, end: 100 };

function around(middle: number, span: number): Zoom {
  const start = Math.max(0, Math.min(middle - span / 2, 100 - span));
  return { start, end: Math.min(100, start + span) };
}

export const scaled = ({ start, end }: Zoom, factor: number): Zoom => around((start + end) / 2, (end - start) * factor);

const panned = ({ start, end }: Zoom, share: number): Zoom =>
  around((start + end) / 2 + (end - start) * share, end - start);

export const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The zoom after a key, or `undefined` for a key that does not zoom. */
export function zoomByKey({ key, shiftKey }: { key: string; shiftKey: boolean }, zoom: Zoom): Zoom | undefined {
  if (key === '+' || key === '=') return scaled(zoom, 1 / 2);
  if (key === '-') return scaled(zoom, 2);
  if (key === '0') return WHOLE;
  const direction = ARROWS[key];
  return direction && shiftKey ? panned(zoom, direction / 4) : undefined;
}
