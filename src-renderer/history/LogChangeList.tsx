import type { ReactElement } from 'react';
import { logChangeLines, type LogChanges } from '../../src-shared/issuing/log-changes';
import { useWording } from '../state';
import classes from './history.module.css';

/** What became of the fleet's record, entry by entry or in sum. */
export function LogChangeList({ changes }: { changes: LogChanges }): ReactElement {
  const wording = useWording();
  return (
    <div className={classes.record}>
      <ul className={classes.fields}>
        {logChangeLines(changes, wording).map((line, i) => (
          <li key={i}>{line}</li>
        ))}
      </ul>
    </div>
  );
}
