import type { ReactElement } from 'react';
import { CaseListScreen } from '../cases/CaseListScreen';
import { importTailNumbers } from '../import/imports';
import { useWording } from '../state';

/** The project's tables of tail numbers. */
export function FleetsScreen(): ReactElement {
  const { t } = useWording();
  return (
    <CaseListScreen
      branch="tailNumbers"
      title={t('tails.title')}
      intro={t('tails.intro')}
      add={{ label: t('tails.import'), run: () => void importTailNumbers() }}
      columns={[{ title: t('fields.asOf'), cell: ({ draft }) => typeof draft.asOf === 'string' && draft.asOf }]}
      rowHeight={32}
    />
  );
}
