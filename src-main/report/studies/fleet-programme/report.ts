import type { FleetResult } from '../../../../src-engine/studies/fleet-programme/result';
import { fleetParts } from '../../../../src-shared/studies/fleet-programme-parts';
import type { Wording } from '../../../../src-shared/translation';
import { equation, heading, leadIn, optional, paragraphs, wordedTable, type Block } from '../../blocks';
import { wideFigure } from '../../figures';
import { studyReport } from '../chapters';
import { fleetInputBlocks } from './inputs';

const FAILURE = 'p(n) = "E"[ product_(k, i : t_(k i) < T_f) (1 - w "POD"(a_k (t_(k i)))) ]';
const MINIMAX = 'v(theta, p_d) = "E"[ p(n(p_d, hat(theta)), theta) ], quad max_theta v(theta, p_d) <= p_"allowed"';

function resultBlocks(result: FleetResult, wording: Wording): Block[] {
  return fleetParts(result, wording).flatMap(({ name, findings, tables, charts }) => [
    heading(2, wording.t(`fleet.parts.${name}`)),
    ...paragraphs(findings.join(' ')),
    ...tables.map(wordedTable),
    ...charts.map(({ build, caption }) => wideFigure(build, caption, wording)),
  ]);
}

function method(results: FleetResult[], { t }: Wording): Block[] {
  const minimax: Block[] = [leadIn(t('fleet.method.minimax')), equation(MINIMAX)];
  return [
    heading(2, t('fleet.title')),
    leadIn(t('fleet.method.model')),
    equation(FAILURE),
    ...paragraphs(t('fleet.method.variations')),
    ...(results.some((result) => result.minimax) ? minimax : []),
  ];
}

export const fleetReport = studyReport<'fleet'>({
  chapter: ({ input }, result, wording) => [
    ...resultBlocks(result, wording),
    optional('inputs', fleetInputBlocks(input, wording)),
  ],
  method,
});
