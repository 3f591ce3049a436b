import type { Source } from '../../../../src-engine/input/fields';
import { parse } from '../../../../src-engine/input/validation';
import type { ParisResult } from '../../../../src-engine/studies/paris-life/result';
import { parisCaseSchema, type ParisCase } from '../../../../src-engine/studies/paris-life/schema';
import { captioned, lifePlots, spectrumPlot } from '../../../../src-shared/charts/paris-life';
import { lawUnits } from '../../../../src-shared/results/fit';
import { checkable } from '../../../../src-shared/project/table-reference';
import { flaggedInputs } from '../../../../src-shared/project/provenance';
import { comparisonTable, lifeFacts, lifeTable } from '../../../../src-shared/studies/paris-life';
import type { Wording } from '../../../../src-shared/translation';
import { equation, heading, leadIn, note, optional, paragraphs, type Block, type Fact } from '../../blocks';
import { sideFigure, wideFigure } from '../../figures';
import type { ReportCase } from '../../input';
import { sourceFacts } from '../../sources';
import { wordedTable } from '../../table';
import { studyReport } from '../chapters';

const PAPER = [
  'hat(C) = C M^m pi^(m \\/ 2) E[sigma^m], quad omega = E[sigma^(2 m)] / E[sigma^m]^2',
  'overline(a)(t) = (a_0^(1 - m \\/ 2) + (1 - m \\/ 2) nu hat(C) t)^(2 \\/ (2 - m))',
  'A(t) = (2 hat(C) omega) / (2 + m) (overline(a)^(1 + m \\/ 2) - a_0^(1 + m \\/ 2)), quad Q(t) = Phi((overline(a) - a_d) / sqrt(A))',
];

function inputBlocks(study: ParisCase, { spectrum }: ParisResult, wording: Wording): Block[] {
  const { t, format, cell } = wording;
  const { units, data, sources = {} } = study;
  const measured = (name: string, value: number, unit = ''): Fact => [name, `${format.exact(value)} ${unit}`.trim()];
  const facts = (rows: Fact[], source: Source = {}): Block => ({
    type: 'facts',
    rows: [...rows, ...sourceFacts(source, wording)],
  });
  const law = [
    measured(t('fields.C'), study.C, t('paris.inputs.lawUnit', lawUnits(units))),
    measured(t('fields.m'), study.m),
  ];
  const crack = [
    measured(t('fields.initialSize'), study.initialSize, units.length),
    measured(t('fields.limitSize'), study.limitSize, units.length),
    measured(t('fields.geometryFactor'), study.geometryFactor),
  ];
  const loads = [measured(t('paris.inputs.hours'), study.flightHours, t('unitNames.hours'))];
  if (data) {
    loads.push([t('fields.column'), String(study.column)], [t('fields.stressUnit'), study.stressUnit ?? units.stress]);
  }
  const source = data ? data.source : sources.spectrum;
  const picture = captioned(spectrumPlot(spectrum, units, wording), wording, source?.status);
  return [
    heading(2, t('paris.report.inputs')),
    heading(3, t('paris.inputs.crack')),
    { type: 'facts', rows: crack },
    heading(3, t('paris.inputs.law')),
    facts(law, sources.C),
    ...paragraphs(sources.C?.note),
    heading(3, t('fields.spectrum')),
    { type: 'beside', left: [facts(loads, source)], right: [sideFigure(picture.build, wording)] },
    ...paragraphs(source?.note),
    wordedTable({
      title: t('paris.report.levels'),
      columns: [t('paris.inputs.range', units), t('fields.cycles'), t('paris.charts.share')],
      rows: spectrum.map(({ stress, cycles, share }) => [
        cell.number(stress, 7),
        cell.exact(cycles),
        cell.percent(share),
      ]),
    }),
  ];
}

function chapter({ input }: ReportCase, result: ParisResult, wording: Wording): Block[] {
  const { t } = wording;
  const status = flaggedInputs(input).at(0)?.status;
  const caption = (title: string): string => t('paris.report.caption', { title });
  const table = lifeTable(result, wording);
  return [
    wordedTable(comparisonTable(result, wording)),
    note(lifeFacts(result, wording)),
    optional('inputs', inputBlocks(parse(parisCaseSchema, checkable(input)), result, wording)),
    heading(2, t('paris.report.results')),
    ...lifePlots(result, wording).map((plot) =>
      wideFigure(captioned(plot, wording, status).build, caption(plot.title), wording),
    ),
    wordedTable({ ...table, caption: caption(table.title) }),
  ];
}

export const parisReport = studyReport<'paris-life'>({
  chapter,
  method: (_, { t }) => [
    heading(2, t('paris.title')),
    leadIn(t('paris.report.model')),
    ...PAPER.map(equation),
    ...paragraphs(t('paris.report.departures')),
    leadIn(t('paris.report.passage')),
    equation('s = sqrt(omega T \\/ nu)'),
  ],
});
