import { conclusionOf, isStudy, studyOf } from '../studies/kinds';
import type { Wording } from '../translation';
import { fitHeadline, fitModelOf } from './fit';
import { nameCell, notComputed, summaryLine, type Listed } from './summary';
import { NOTHING, tableOf, type WordedTable } from './worded-table';

export function fitListTable(fits: Listed[], wording: Wording): WordedTable {
  const { t } = wording;
  const modelOf = ({ input }: Listed): string => {
    const model = fitModelOf(input);
    return model ? t(`fits.models.${model}.name`) : NOTHING;
  };
  return tableOf(t('report.fits.caption'), fits, [
    [t('report.inputs.fit'), (entry) => nameCell(summaryLine(entry, wording))],
    [t('fields.model'), modelOf],
    [
      t('fits.result.label'),
      ({ result }) => (result?.kind === 'fit' ? fitHeadline(result, wording) : notComputed(wording)),
    ],
  ]);
}

/** One table for the studies of all kinds. */
export function studyListTable(cases: Listed[], wording: Wording): WordedTable {
  const { t } = wording;
  const studies = cases.flatMap((entry) => (isStudy(entry.input) ? { ...entry, kind: entry.input.kind } : []));
  return tableOf(t('studies.caption'), studies, [
    [t('studies.study'), (entry) => nameCell(summaryLine(entry, wording))],
    [t('studies.kind'), ({ kind }) => studyOf(kind).title(wording)],
    [
      t('studies.conclusion'),
      ({ result }) => (result && isStudy(result) ? conclusionOf(result, wording) : notComputed(wording)),
    ],
  ]);
}
