import type { ReactElement } from 'react';
import type { CaptionedChart } from '../../src-shared/charts/chart';
import classes from './ChartGrid.module.css';
import { ChartView } from './ChartView';

export interface GridChart extends CaptionedChart {
  /** It takes a whole row. */
  wide?: boolean;
}

/** Captioned charts, two abreast where there is room. Keep `charts` with `useMemo`, or each is drawn at every keystroke. */
export function ChartGrid({ charts }: { charts: GridChart[] }): ReactElement {
  return (
    <div className={classes.charts}>
      {charts.map(({ caption, build, wide }, i) => (
        <figure key={i} className={classes.chart} data-wide={wide}>
          <figcaption>{caption}</figcaption>
          <ChartView build={build} size={wide ? 'full' : 'small'} height="clamp(230px, 33vh, 380px)" />
        </figure>
      ))}
    </div>
  );
}
