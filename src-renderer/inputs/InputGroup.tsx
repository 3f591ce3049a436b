import type { ReactElement, ReactNode } from 'react';
import classes from './inputs.module.css';

/** Rows that belong together, under their name. */
export function InputGroup({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div role="group" aria-label={title}>
      <div className={classes.group} aria-hidden>
        {title}
      </div>
      {children}
    </div>
  );
}
