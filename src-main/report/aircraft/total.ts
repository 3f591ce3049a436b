import { shareText, totalBasis, totalCautions, type AircraftRisk } from '../../../src-shared/aircraft';
import { jointQuantities, totalChart } from '../../../src-shared/charts/joint';
import { palettes } from '../../../src-shared/charts/palette';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, paragraphs, type Block } from '../blocks';
import { wideFigure } from '../figures';
import { verdictBlocks } from '../risk/verdict';

const MOST_CONTRIBUTORS = 10;

/** The aircraft's total, for the summary. What it lacks comes before its verdict. */
export function totalBlocks(risk: AircraftRisk, wording: Wording): Block[] {
  const { t } = wording;
  const { total, counted } = risk;
  const cautions = totalCautions(risk, wording);
  const opening: Block[] = [heading(2, t('aircraft.total'))];
  if (cautions.length > 0) {
    opening.push({
      type: 'callout',
      title: t('messageLevels.warning'),
      lines: cautions,
      colour: palettes.print.ratings.marginal,
    });
  }
  if (!total) return [...opening, ...paragraphs(t('aircraft.noTotal'))];
  const [, verdict, crossings] = verdictBlocks(total, wording);
  return [
    ...opening,
    verdict,
    note(totalBasis(risk, wording).join(' ')),
    {
      type: 'table',
      caption: t('aircraft.contributorsCaption'),
      columns: [
        { title: t('fields.controlPoint'), width: 3 },
        { title: t('aircraft.columns.ofFailures'), numeric: true },
        { title: t('aircraft.columns.ofPeak'), numeric: true },
      ],
      rows: total.contributions
        .slice(0, MOST_CONTRIBUTORS)
        .map(({ member, ofFailures, ofPeak }) => [
          counted[member].name,
          shareText(ofFailures, wording),
          shareText(ofPeak, wording),
        ]),
    },
    ...jointQuantities.map((quantity) =>
      wideFigure(
        (context) => totalChart(total, counted, quantity, context),
        t(`aircraft.charts.total.${quantity}`),
        wording,
      ),
    ),
    crossings,
  ];
}
