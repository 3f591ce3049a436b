import type { Wording } from '../../../src-shared/translation';
import { caseSheet, type Sheet, type TitledCase } from './sheet';

/** The analyst's own words on each case. */
export function remarkSheet(cases: TitledCase[], wording: Wording): Sheet {
  const { t } = wording;
  const textsOf = ({ input }: TitledCase): { name: string; text: string }[] =>
    (['description', 'remarks'] as const).flatMap((field) => {
      const text = input[field];
      return typeof text === 'string' && text.trim() ? [{ name: t(`fields.${field}`), text }] : [];
    });
  return caseSheet('remarks', cases, textsOf, wording, [
    [t('workbook.columns.item'), ({ name }) => name],
    [t('workbook.columns.text'), ({ text }) => text],
  ]);
}
