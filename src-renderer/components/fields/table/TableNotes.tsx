import { Anchor, Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { ambiguousReading } from '../../../../src-shared/importing/number-text';
import { useWording } from '../../../state';
import type { PasteReport } from './paste';
import { settleAmbiguous, type CellPlace, type Row } from './rows';
import classes from './table.module.css';

export interface CellProblem {
  place: CellPlace;
  text: string;
}

interface TableNotesProps {
  rows: Row[];
  report: PasteReport | undefined;
  /** The one to spell out, of `problemCount`. */
  cellProblem: CellProblem | undefined;
  problemCount: number;
  tableProblem: string | undefined;
  onGoTo: (place: CellPlace) => void;
  /** Absent where the table cannot be changed. */
  onChange: ((rows: Row[]) => void) | undefined;
}

/** What a table says beneath its cells: what a paste did, and what is wrong. */
export function TableNotes(props: TableNotesProps): ReactElement {
  const { rows, report, cellProblem, problemCount, tableProblem, onGoTo, onChange } = props;
  const { t, format } = useWording();
  const text = rows.flat().find((cell): cell is string => typeof cell === 'string' && !!ambiguousReading(cell));
  const reading = text === undefined ? undefined : ambiguousReading(text);

  return (
    <div role="status" className={classes.notes}>
      {report && (
        <Text size="xs" className={classes.report} data-attention={report.refused || !!report.alternative || undefined}>
          {report.lines.join(' ')}{' '}
          {report.alternative && (
            <Anchor component="button" inherit underline="always" onClick={report.alternative.choose}>
              {report.alternative.label}
            </Anchor>
          )}
        </Text>
      )}
      {tableProblem && (
        <Text size="xs" c="var(--mantine-color-error)">
          {tableProblem}
        </Text>
      )}
      {cellProblem && (
        <Text size="xs" c="var(--mantine-color-error)">
          <Anchor component="button" inherit c="inherit" underline="always" onClick={() => onGoTo(cellProblem.place)}>
            {t('inputs.table.row', { number: cellProblem.place.row + 1 })}
          </Anchor>{' '}
          {cellProblem.text} {problemCount > 1 && t('inputs.table.moreProblems', { count: problemCount - 1 })}
        </Text>
      )}
      {reading && onChange && (
        <Group gap={6}>
          <Text size="xs">{t('inputs.table.settle', { text })}</Text>
          {(['asDecimal', 'asThousands'] as const).map((way) => (
            <Button key={way} size="compact-xs" variant="default" onClick={() => onChange(settleAmbiguous(rows, way))}>
              {format.editable(reading[way])}
            </Button>
          ))}
        </Group>
      )}
    </div>
  );
}
