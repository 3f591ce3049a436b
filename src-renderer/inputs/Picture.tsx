import type { ReactElement } from 'react';
import { ChartView } from '../components/ChartView';
import { useWording } from '../state';
import type { Drawing } from './drawings';
import classes from './inputs.module.css';

const HEIGHTS = { small: 200, full: 360 };

/** An input's picture. Its place is kept while it has none, so that nothing jumps as the analyst types. */
export function Picture({ drawing, size }: { drawing: Drawing | undefined; size: 'small' | 'full' }): ReactElement {
  const { t } = useWording();
  const height = HEIGHTS[size];
  if (drawing) {
    return (
      <div className={classes.picture}>
        <ChartView build={drawing.build} size={size} height={height} />
      </div>
    );
  }
  return (
    <div className={classes.noPicture} style={{ height }}>
      {t('inputs.noPicture')}
    </div>
  );
}
