import type { RiskResult } from '../../src-engine/risk/result';
import type { Sensitivity } from '../../src-engine/risk/sensitivity/result';
import { WOCH_SHARE } from '../../src-engine/risk/sensitivity/schema';
import {
  findings,
  flawVariants,
  rankingTable,
  toughnessNote,
  toughnessVariants,
  variantTable,
} from '../../src-shared/sensitivity-text';
import type { WordedTable } from '../../src-shared/worded-table';
import { wording } from './terminal';
import { textTable } from './text-table';

const tableText = ({ columns, rows }: WordedTable): string =>
  textTable(
    columns.map((title, i) => ({ title, align: i === 0 ? 'left' : 'right' })),
    rows,
  );

export function sensitivityText(study: Sensitivity, { units }: RiskResult): string {
  const { t } = wording;
  const variants = [...toughnessVariants(study, wording), ...flawVariants(study, wording)];
  return [
    [
      t('sensitivity.title'),
      toughnessNote(study, units, wording),
      t('sensitivity.flawNote', { share: WOCH_SHARE }),
    ].join('\n'),
    tableText(variantTable(study, variants, wording)),
    tableText(rankingTable(study, wording)),
    findings(study, wording).join('\n'),
  ].join('\n\n');
}
