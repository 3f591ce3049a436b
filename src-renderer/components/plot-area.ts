import type { EChartsType } from 'echarts/core';

/** Where a chart's plot lies in its frame, in pixels, for what is laid over it. */
export interface PlotArea {
  top: number;
  height: number;
  /** Nothing where the zoom has left the value out of sight. */
  pixelOf: (x: number) => number | undefined;
  /** How much of the horizontal axis one pixel spans. */
  perPixel: number;
}

export function plotAreaOf(instance: EChartsType): PlotArea {
  // The option in force, since a legend that wraps moves the plot down.
  const [{ top, bottom }] = instance.getOption().grid as { top: number; bottom: number }[];
  const height = instance.getHeight() - top - bottom;
  const [origin, unit] = [0, 1].map((x) => instance.convertToPixel({ xAxisIndex: 0 }, x));
  const inSight = (pixel: number): boolean =>
    [-1, 1].some((slack) => !instance.isDisposed() && instance.containPixel('grid', [pixel + slack, top + height / 2]));
  return {
    top,
    height,
    perPixel: 1 / (unit - origin),
    pixelOf: (x) => [origin + x * (unit - origin)].find(inSight),
  };
}
