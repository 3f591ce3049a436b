import { Anchor, Button, Group, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { FleetList } from '../../../src-engine/fleet/logs';
import type { Message } from '../../../src-engine/messages/message';
import { placedText } from '../../../src-shared/fleet/load-words';
import type { LogColumn } from '../../../src-shared/fleet/log-settings';
import type { Remark } from '../../../src-shared/fleet/row-reader';
import { IconButton } from '../../components/IconButton';
import { useWording } from '../../state';
import { keepSelection } from './keep-selection';
import { saveTyped } from './log-edits';
import classes from './logs.module.css';

const hinted = ['method', 'location', 'partHours', 'equivalentHours'] as const;

interface GridNotesProps {
  list: FleetList;
  /** The active cell's, and what is wrong with that cell. */
  column: LogColumn | undefined;
  fault: Message | undefined;
  /** The first of its row, or with no active cell, of the grid. */
  rowFault: Remark | undefined;
  choices: string[];
  onChoose: (text: string) => void;
  unfinished: number;
  /** The project has changed so that some unfinished row could be entered. */
  isReady: boolean;
  onShow: () => void;
  onDelete: (() => void) | undefined;
}

/** What stands beneath a log: what is wrong with the active cell, what it may hold, and the rows that are not entered. */
export function GridNotes(props: GridNotesProps): ReactElement {
  const { list, column, fault, rowFault, choices, onChoose, unfinished, isReady, onShow, onDelete } = props;
  const wording = useWording();
  const { t, say } = wording;
  const hint = hinted.find((each) => each === column);
  const isAwaited = (fault ?? rowFault)?.code === 'log-cell-empty';
  const problem = fault ? say(fault) : rowFault && placedText(rowFault, wording);
  return (
    <div className={classes.notes} onMouseDown={keepSelection}>
      <div role="status">
        <Text size="xs" c={problem && !isAwaited ? 'var(--mantine-color-error)' : 'dimmed'}>
          {problem && !(isAwaited && hint) ? problem : hint ? t(`logs.tab.hints.${hint}`) : t(`logs.tab.intro.${list}`)}
        </Text>
      </div>
      <Group gap={8} wrap="nowrap" align="center" h={24}>
        {unfinished > 0 && (
          <Text size="xs" c="var(--caution)" fw={500}>
            {t('logs.tab.unfinished', { count: unfinished })}{' '}
            <Anchor
              component="button"
              inherit
              underline="always"
              onClick={isReady ? () => saveTyped(list, []) : onShow}
            >
              {t(isReady ? 'logs.tab.enter' : 'logs.tab.show')}
            </Anchor>
          </Text>
        )}
        <IconButton
          icon={IconTrash}
          label={t('logs.tab.deleteRows')}
          disabled={!onDelete}
          onClick={() => onDelete?.()}
        />
      </Group>
      <div className={classes.choices}>
        {choices.map((choice) => (
          <Button
            key={choice}
            variant="default"
            size="compact-xs"
            fw={400}
            flex="none"
            tabIndex={-1}
            onClick={() => onChoose(choice)}
          >
            {choice}
          </Button>
        ))}
      </div>
    </div>
  );
}
