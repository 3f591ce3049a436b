import type { FleetProgrammeResult } from '../../../../src-engine/studies/fleet-programme/result';
import { fleetProgrammeParts } from '../../../../src-shared/studies/fleet-programme-parts';
import type { Wording } from '../../../../src-shared/translation';
import { equation, heading, leadIn, optional, paragraphs, type Block } from '../../blocks';
import { wideFigure } from '../../figures';
import { wordedTable } from '../../table';
import { studyReport } from '../chapters';
import { fleetProgrammeInputBlocks } from './inputs';

const FAILURE = 'p(n) = "E"[ product_(k, i : t_(k i) < T_f) (1 - w "POD"(a_k (t_(k i)))) ]';
const MINIMAX = 'v(theta, p_d) = "E"[ p(n(p_d, hat(theta)), theta) ], quad max_theta v(theta, p_d) <= p_"allowed"';

function resultBlocks(result: FleetProgrammeResult, wording: Wording): Block[] {
  return fleetProgrammeParts(result, wording).flatMap(({ name, findings, tables, charts }) => [
    heading(2, wording.t(`fleetProgramme.parts.${name}`)),
    ...paragraphs(findings.join(' ')),
    ...tables.map(wordedTable),
    ...charts.map(({ build, caption }) => wideFigure(build, caption, wording)),
  ]);
}

function method(results: FleetProgrammeResult[], { t }: Wording): Block[] {
  const minimax: Block[] = [leadIn(t('fleetProgramme.method.minimax')), equation(MINIMAX)];
  return [
    heading(2, t('fleetProgramme.title')),
    leadIn(t('fleetProgramme.method.model')),
    equation(FAILURE),
    ...paragraphs(t('fleetProgramme.method.variations')),
    ...(results.some((result) => result.minimax) ? minimax : []),
  ];
}

export const fleetProgrammeReport = studyReport<'fleet'>({
  chapter: ({ input }, result, wording) => [
    ...resultBlocks(result, wording),
    optional('inputs', fleetProgrammeInputBlocks(input, wording)),
  ],
  method,
});
