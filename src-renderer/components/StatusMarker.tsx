import { IconCheck, IconExclamationMark, IconMinus, IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Rating } from '../../src-engine/risk/criteria';
import classes from './RiskMarker.module.css';

const ICONS = { acceptable: IconCheck, marginal: IconExclamationMark, unacceptable: IconX };

interface Props {
  /** That of the worst criterion; `null` where there is no verdict. */
  rating: Rating | null;
  stale?: boolean;
  fontSize?: number;
}

/** A verdict's sign on its colour. Whatever holds it says the same in words, so a screen reader passes it by. */
export function StatusMarker({ rating, stale, fontSize = 10 }: Props): ReactElement {
  const Icon = rating ? ICONS[rating] : IconMinus;
  const background = rating ? `var(--risk-${rating})` : undefined;
  return (
    <span
      className={classes.marker}
      style={{ background, fontSize }}
      data-rating={rating}
      data-stale={stale}
      aria-hidden
    >
      <Icon size="1.2em" stroke={3} />
    </span>
  );
}
