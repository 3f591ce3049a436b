import type { EChartsOption } from 'echarts';
import type { Wording } from '../translation';

/** A chart as the window draws it, the report prints it and the analyst exports it. */
export interface Chart {
  /** For the caption, the screen reader and the exported file's name. It is not drawn. */
  title: string;
  option: EChartsOption;
  /** The plotted values as they are (never their logarithms), for CSV. */
  table: { columns: string[]; rows: (number | string | null)[][] };
}

export interface ChartContext {
  wording: Wording;
  /** `print` is the report's: no pointer, no zoom, and legible in greyscale. */
  theme: 'light' | 'dark' | 'print';
  /** `thumbnail` is the bare shape, without axes or legend. */
  size: 'thumbnail' | 'small' | 'full';
}

/** A chart that is yet to be drawn, for a list of them. */
export interface CaptionedChart {
  caption: string;
  build: (context: ChartContext) => Chart;
}
