import type { RiskResult } from '../../../src-engine/risk/result';
import type { Sensitivity } from '../../../src-engine/risk/sensitivity/result';
import { WOCH_SHARE } from '../../../src-engine/risk/sensitivity/schema';
import {
  allVariants,
  findings,
  rankingTable,
  toughnessNote,
  variantTable,
} from '../../../src-shared/results/sensitivity';
import { wording } from '../terminal';
import { wordedTableText } from './table';

export function sensitivityText(study: Sensitivity, { units }: RiskResult): string {
  const { t } = wording;
  const variants = allVariants(study, wording);
  return [
    [
      t('sensitivity.title'),
      toughnessNote(study, units, wording),
      t('sensitivity.flawNote', { share: WOCH_SHARE }),
    ].join('\n'),
    wordedTableText(variantTable(study, variants, wording)),
    wordedTableText(rankingTable(study, wording)),
    findings(study, wording).join('\n'),
  ].join('\n\n');
}
