import type { ReactElement, ReactNode } from 'react';
import classes from './fields.module.css';
import { HelpIcon } from './HelpIcon';

interface FieldRowProps {
  /** The control's id. Its problem has the id `<id>-problem`. */
  id: string;
  label: string;
  unit?: string;
  help?: string;
  problem?: string;
  /** The problem is only that nothing has been entered yet, so it is said quietly. */
  blank?: boolean;
  /** The control also takes the unit's place. */
  wide?: boolean;
  children: ReactNode;
}

/** One line of a form: label, control and unit in columns that align from row to row, and the problem beneath. */
export function FieldRow({ id, label, unit, help, problem, blank, wide, children }: FieldRowProps): ReactElement {
  return (
    <div className={classes.row}>
      <div className={classes.label}>
        <label htmlFor={id}>{label}</label>
        {help && <HelpIcon subject={label} text={help} />}
      </div>
      <div className={wide ? classes.wide : undefined}>{children}</div>
      {!wide && (
        <span id={`${id}-unit`} className={classes.unit}>
          {unit}
        </span>
      )}
      {problem && (
        <div id={`${id}-problem`} className={classes.problem} data-blank={blank || undefined}>
          {problem}
        </div>
      )}
    </div>
  );
}
