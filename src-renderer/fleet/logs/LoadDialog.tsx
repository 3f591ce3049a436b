import { Text } from '@mantine/core';
import { useCallback, useRef, useState, type ReactElement } from 'react';
import type { Outcome } from '../../../src-shared/api';
import type { ReadOptions } from '../../../src-shared/importing/tables';
import type { Edit } from '../../../src-shared/project/model';
import { DialogButtons } from '../../dialogs/DialogButtons';
import frame from '../../import/import.module.css';
import { QuestionForm } from '../../import/QuestionForm';
import { ReadSettings } from '../../import/ReadSettings';
import { Remarks } from '../../import/Remarks';
import { sendContent, type TableSource } from '../../import/table-source';
import { api, useWording } from '../../state';
import { useAnswer } from '../../state/use-answer';
import { LoadForm } from './LoadForm';

interface LoadDialogProps {
  source: TableSource;
  /** What the analyst has settled already. */
  options: ReadOptions;
  answer: (edit: Edit | null) => void;
}

/** Reads a file as logs, asking what it does not say. */
export function LoadDialog({ source, options: settled, answer }: LoadDialogProps): ReactElement {
  const { t } = useWording();
  const [options, setOptions] = useState(settled);
  const sending = useRef<Promise<Outcome<null>>>(null);
  const outcome = useAnswer(
    useCallback(async () => {
      const sent = await (sending.current ??= sendContent(source, () => undefined));
      return sent.ok ? api.readLog(source.handle, options) : sent;
    }, [source, options]),
  );
  const reading = outcome?.ok ? outcome.value : null;
  const read = reading && 'tables' in reading ? reading : undefined;
  const { readAs = {}, sheets = options.sheet ? [options.sheet] : [] } = read?.tables.at(0) ?? {};
  const every = t('logs.load.everySheet');
  const head = (
    <>
      <Text fw={600} truncate flex="none" tabIndex={-1} data-autofocus className={frame.heading}>
        {source.name}
      </Text>
      <ReadSettings
        given={options}
        detected={{ ...readAs, ...(sheets.length > 1 && { sheet: every }) }}
        sheets={sheets.length > 1 || options.sheet ? [every, ...sheets] : sheets}
        onChange={(given) => setOptions(given.sheet === every ? {} : given)}
      />
    </>
  );
  if (read) return <LoadForm key={JSON.stringify(options)} {...read} {...{ head, answer }} name={source.name} />;
  return (
    <div className={frame.dialog}>
      <div className={frame.file} aria-busy={!outcome}>
        {head}
        {!outcome && (
          <Text c="dimmed" role="status">
            {t('importing.reading')}
          </Text>
        )}
        {reading && 'question' in reading && (
          <QuestionForm question={reading.question} onAnswer={(given) => setOptions({ ...options, ...given })} />
        )}
        {outcome && !outcome.ok && <Remarks messages={outcome.problems} />}
      </div>
      <div className={frame.form}>
        <div className={frame.fields} />
        <DialogButtons action={t('logs.load.action')} disabled onCancel={() => answer(null)} />
      </div>
    </div>
  );
}
