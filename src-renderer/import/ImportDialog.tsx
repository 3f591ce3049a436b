import { Group, Progress, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { ReadOptions } from '../../src-shared/importing/tables';
import { DialogButtons } from '../dialogs/DialogButtons';
import { useWording } from '../state';
import { CellTable, tableSize } from './CellTable';
import classes from './import.module.css';
import { PurposeForm } from './PurposeForm';
import { QuestionForm } from './QuestionForm';
import { useReading } from './reading';
import { ReadSettings } from './ReadSettings';
import { Remarks } from './Remarks';
import type { Imported, ImportRequest } from './request';
import type { TableSource } from './table-source';

interface ImportDialogProps {
  source: TableSource;
  request: ImportRequest;
  answer: (imported: Imported | null) => void;
}

/** The file as it is understood, beside what the analyst says that it is. */
export function ImportDialog({ source, request, answer }: ImportDialogProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const [options, setOptions] = useState<ReadOptions>({});
  const { table, question, problems, busy, progress, last } = useReading(source, options);
  const preview = table?.preview;
  return (
    <div className={classes.dialog}>
      <div className={classes.file} aria-busy={busy}>
        <Group gap="xs" wrap="nowrap" h={20} tabIndex={-1} data-autofocus className={classes.heading}>
          <Text fw={600} truncate>
            {source.name}
          </Text>
          <Text c="dimmed" flex="none" role="status">
            {busy ? t('importing.reading') : preview && tableSize(preview.rowCount, preview.columns.length, wording)}
          </Text>
          {busy && <Progress value={100 * progress} w={160} size="sm" aria-label={t('importing.reading')} />}
        </Group>
        <ReadSettings given={options} detected={last?.readAs ?? {}} sheets={last?.sheets ?? []} onChange={setOptions} />
        {question && !busy && (
          <QuestionForm question={question} onAnswer={(settled) => setOptions({ ...options, ...settled })} />
        )}
        {preview && (
          <CellTable
            label={t('importing.preview')}
            columns={preview.columns}
            rows={preview.rows}
            numbering={{ title: t('importing.line'), numbers: preview.lines }}
          />
        )}
        {preview && preview.rowCount > preview.rows.length && (
          <Text size="xs" c="dimmed">
            {t('importing.firstRows', { count: preview.rows.length })}
          </Text>
        )}
        <Remarks messages={preview?.messages ?? problems} />
      </div>
      {table ? (
        // Other columns call for new guesses.
        <PurposeForm
          key={JSON.stringify([
            table.options.sheet,
            table.preview.columns.map(({ name, type, unit }) => [name, type, unit]),
          ])}
          {...{ table, request, busy, answer }}
        />
      ) : (
        <div className={classes.form}>
          <Text size="xs" c="dimmed" flex={1}>
            {t('importing.awaited')}
          </Text>
          <DialogButtons action={t('importing.action')} disabled onCancel={() => answer(null)} />
        </div>
      )}
    </div>
  );
}
