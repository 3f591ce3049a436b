import type { ReactElement } from 'react';
import type { Level } from '../../src-engine/risk/criteria';
import classes from './RiskMarker.module.css';

interface Props {
  /** `null` where there is no verdict. */
  level: Level | null;
  stale?: boolean;
  fontSize?: number;
}

/** A level's letter on its colour. Whatever holds it says the same in words, so a screen reader passes it by. */
export function RiskMarker({ level, stale, fontSize = 10 }: Props): ReactElement {
  const background = level ? `var(--risk-${level})` : undefined;
  return (
    <span
      className={classes.marker}
      style={{ background, fontSize }}
      data-level={level}
      data-stale={stale}
      aria-hidden
    />
  );
}
