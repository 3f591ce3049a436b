import type { ReactElement } from 'react';
import { CaseListScreen } from '../cases/CaseListScreen';
import { importFleet } from '../import/imports';
import { useWording } from '../state';

/** The project's tables of tail numbers. */
export function FleetsScreen(): ReactElement {
  const { t } = useWording();
  return (
    <CaseListScreen
      branch="tailNumbers"
      title={t('fleet.title')}
      intro={t('fleet.intro')}
      add={{ label: t('fleet.import'), run: () => void importFleet() }}
      columns={[{ title: t('fields.asOf'), cell: ({ draft }) => typeof draft.asOf === 'string' && draft.asOf }]}
      rowHeight={32}
    />
  );
}
