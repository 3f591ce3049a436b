import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { RecordChange } from '../../src-shared/issuing/changes';
import { fieldChangeText, subjectTitle } from '../../src-shared/issuing/text';
import { useWording } from '../state';
import classes from './history.module.css';

interface Props {
  change: RecordChange;
  /** What the line above has named already. */
  named?: string;
}

/** What became of a case, a dataset or the settings, field by field. */
export function RecordChanges({ change, named }: Props): ReactElement {
  const wording = useWording();
  const title = subjectTitle(change, wording);
  return (
    <div className={classes.record}>
      {title !== named && (
        <Text size="sm" c={named === undefined ? undefined : 'dimmed'} fw={named === undefined ? 500 : undefined}>
          {wording.t(`history.fates.${change.fate}`, { title })}
        </Text>
      )}
      <ul className={classes.fields}>
        {change.fields.map((field, i) => (
          <li key={i}>{fieldChangeText(field, wording)}</li>
        ))}
        {change.moreFields > 0 && <li>{wording.t('history.moreFields', { total: change.moreFields })}</li>}
      </ul>
    </div>
  );
}
