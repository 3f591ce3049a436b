import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useWording } from '../../state';
import { keepSelection } from './keep-selection';
import { settleAssumed, type Assumed } from './log-edits';
import classes from './logs.module.css';

/** Asks the analyst to confirm or strike the assumed entries: the `selected` ones, or else all that are `shown`. */
export function AssumedBar({
  shown,
  selected,
}: {
  shown: Assumed[];
  selected: Assumed[] | undefined;
}): ReactElement | null {
  const { t } = useWording();
  if (shown.length === 0) return null;
  const entries = selected ?? shown;
  return (
    <div role="group" aria-label={t('logs.assumed.subject')} className={classes.assumed} onMouseDown={keepSelection}>
      <Text size="xs" flex={1}>
        {t('logs.assumed.ask', { count: shown.length })}
      </Text>
      <Text size="xs" fw={600} flex="none">
        {t(selected ? 'logs.assumed.selected' : 'logs.assumed.all', { number: entries.length })}
      </Text>
      {(['clear', 'unknown', 'strike'] as const).map((how) => (
        <Button
          key={how}
          variant="default"
          size="compact-xs"
          flex="none"
          disabled={entries.length === 0}
          onClick={() => settleAssumed(entries, how)}
        >
          {t(`logs.assumed.${how}`)}
        </Button>
      ))}
    </div>
  );
}
