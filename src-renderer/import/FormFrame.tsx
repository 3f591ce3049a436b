import type { ReactElement, ReactNode } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import { DialogButtons } from '../dialogs/DialogButtons';
import classes from './import.module.css';
import type { ReadTable } from './reading';
import type { ImportRequest } from './request';

/** What stands around the choice of columns, whatever the table is. */
interface Frame {
  head: ReactNode;
  foot: ReactNode;
  /** Something outside the choice of columns is not ready. */
  blocked: boolean;
  onCancel: () => void;
}

export interface ImportFormProps {
  table: ReadTable;
  request: ImportRequest;
  frame: Frame;
  finish: (draft: Draft, fit?: Draft) => void;
}

interface FormFrameProps extends Frame {
  action: string;
  /** Absent while a choice is open. */
  onSubmit: (() => void) | undefined;
  children?: ReactNode;
}

export function FormFrame({ head, foot, blocked, action, onSubmit, onCancel, children }: FormFrameProps): ReactElement {
  return (
    <form
      className={classes.form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.();
      }}
    >
      <div className={classes.fields}>
        {head}
        {children}
        {foot}
      </div>
      <DialogButtons action={action} disabled={blocked || !onSubmit} onCancel={onCancel} />
    </form>
  );
}
