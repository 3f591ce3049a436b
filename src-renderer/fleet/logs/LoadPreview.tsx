import type { ReactElement } from 'react';
import { placedText } from '../../../src-shared/fleet/load-words';
import type { Placed } from '../../../src-shared/fleet/loading';
import { textOf } from '../../../src-shared/results/cells';
import { gridFor, type WordedTable } from '../../../src-shared/results/worded-table';
import { DataTable, type Column } from '../../components/DataTable';
import frame from '../../import/import.module.css';
import { LevelIcon } from '../../messages/LevelIcon';
import { useWording } from '../../state';
import classes from './logs.module.css';

const MAX_QUERIES = 200;

interface LoadPreviewProps {
  queries: Placed[];
  changes: WordedTable | undefined;
  namesFiles: boolean;
}

/** What is queried in a load, above what it would change. */
export function LoadPreview({ queries, changes, namesFiles }: LoadPreviewProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { columns = [], rows = [] } = changes ? gridFor('reader', changes) : {};
  const shown = columns.map(({ title, numeric }, i): Column<number> => ({
    title,
    cell: (row) => textOf(rows[row][i]),
    ...(numeric && { numeric }),
    ...(rows.some((cells) => textOf(cells[i]).length > 24) && { wraps: true }),
  }));
  return (
    <>
      {queries.length > 0 && (
        <ul className={`${frame.remarks} ${classes.queries}`} aria-label={t('logs.load.queries')} tabIndex={0}>
          {queries.slice(0, MAX_QUERIES).map((query, i) => (
            <li key={i}>
              <LevelIcon level={query.level} />
              <span>{placedText(query, wording, namesFiles)}</span>
            </li>
          ))}
          {queries.length > MAX_QUERIES && (
            <li>
              <span />
              {t('logs.load.more', { number: queries.length - MAX_QUERIES })}
            </li>
          )}
        </ul>
      )}
      {rows.length > 0 && (
        <div className={`${frame.preview} ${classes.changes}`}>
          <DataTable label={t('logs.load.changes')} columns={shown} rows={[...rows.keys()]} rowHeight={22} />
        </div>
      )}
    </>
  );
}
