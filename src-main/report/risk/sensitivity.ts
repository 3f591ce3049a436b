import type { Sensitivity } from '../../../src-engine/risk/sensitivity/result';
import { WOCH_SHARE } from '../../../src-engine/risk/sensitivity/schema';
import { variedFlawChart, variedRatesChart, variedToughnessChart } from '../../../src-shared/charts/sensitivity';
import { riskTornado, timeTornado } from '../../../src-shared/charts/tornado';
import {
  allVariants,
  findings,
  movesCrossing,
  rankingTable,
  toughnessNote,
  variantTable,
} from '../../../src-shared/results/sensitivity';
import type { Wording } from '../../../src-shared/translation';
import { heading, leadIn, type Block } from '../blocks';
import { wideFigure } from '../figures';
import { wordedTable } from '../table';
import type { Supplemented } from './supplemented';

export function sensitivityBlocks(study: Sensitivity, wording: Wording, { result }: Supplemented): Block[] {
  const { t } = wording;
  const { units, serviceLife } = result;
  type Name = 'risk' | 'time' | 'toughness' | 'toughnessRates' | 'flawScale' | 'flawShape' | 'flawRates';
  const figure = (name: Name, draw: Parameters<typeof wideFigure>[0]): Block =>
    wideFigure(draw, t(`sensitivity.charts.${name}`), wording);
  return [
    heading(2, t('sensitivity.title')),
    leadIn(findings(study, wording).join(' ')),
    figure('risk', (context) => riskTornado(study, context)),
    ...(movesCrossing(study) ? [figure('time', (context) => timeTornado(study, serviceLife, context))] : []),
    wordedTable(rankingTable(study, wording)),

    heading(3, t('fields.toughness')),
    leadIn(toughnessNote(study, units, wording)),
    ...(study.toughness.sd > 0 ? [figure('toughness', (context) => variedToughnessChart(study, units, context))] : []),
    figure('toughnessRates', (context) => variedRatesChart(study, 'toughness', result, context)),

    heading(3, t('fields.initialFlaw')),
    leadIn(t('sensitivity.flawNote', { share: WOCH_SHARE })),
    ...(['flawScale', 'flawShape'] as const).map((name) =>
      figure(name, (context) => variedFlawChart(study, name, units, context)),
    ),
    figure('flawRates', (context) => variedRatesChart(study, 'flaw', result, context)),
    wordedTable(variantTable(study, allVariants(study, wording), wording)),
  ];
}
