import {
  contributorTable,
  totalBasis,
  totalCautions,
  totalHeadline,
  type AircraftRisk,
} from '../../../src-shared/results/aircraft';
import { jointQuantities, totalChart } from '../../../src-shared/charts/joint';
import { palettes } from '../../../src-shared/charts/palette';
import { crossingTable } from '../../../src-shared/results/risk-tables';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, type Block } from '../blocks';
import { wideFigure } from '../figures';
import { verdictCallout } from '../risk/verdict';
import { wordedTable } from '../table';

/** The verdict on the whole aircraft, for the summary. What it lacks comes first. */
export function totalVerdict(risk: AircraftRisk, wording: Wording): Block {
  const { t } = wording;
  const { total } = risk;
  const cautions = totalCautions(risk, wording).map((text) => ({ text, strong: true }));
  if (!total) {
    return { type: 'callout', title: t('aircraft.noTotal'), lines: cautions, colour: palettes.print.muted };
  }
  const callout = verdictCallout(total, wording);
  const title = totalHeadline(total, risk, wording);
  return { ...callout, title, lines: [...cautions, ...callout.lines] };
}

/** What the total rests on, and which control points make it. */
export function totalBlocks(risk: AircraftRisk, wording: Wording): Block[] {
  const { t } = wording;
  const { total, counted } = risk;
  if (!total) return [];
  return [
    heading(2, t('aircraft.total')),
    totalVerdict(risk, wording),
    note(totalBasis(risk, wording).join(' ')),
    wordedTable(contributorTable(risk, wording)),
    ...jointQuantities.map((quantity) =>
      wideFigure(
        (context) => totalChart(total, counted, quantity, context),
        t(`aircraft.charts.total.${quantity}`),
        wording,
      ),
    ),
    wordedTable(crossingTable(total, wording)),
  ];
}
