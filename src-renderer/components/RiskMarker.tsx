import type { ReactElement } from 'react';
import type { Level } from '../../src-engine/risk/criteria';
import classes from './RiskMarker.module.css';

/** A level's letter on its colour. Whatever holds it says the same in words, so a screen reader passes it by. */
export function RiskMarker({ level }: { level: Level }): ReactElement {
  const style = { background: `var(--risk-${level})`, fontSize: 10 };
  return <span className={classes.marker} style={style} data-level={level} aria-hidden />;
}
