import type { Progress } from '../../src-engine/progress';
import { supplementMessages } from '../../src-engine/risk/supplements';
import { palettes } from '../../src-shared/charts/palette';
import { flaggedInputs } from '../../src-shared/provenance';
import { wordingFor, type Wording } from '../../src-shared/translation';
import { caseTitle } from '../../src-shared/verdict';
import { totalBlocks } from './aircraft/total';
import { heading, paragraphs, type Block, type ReportDocument } from './blocks';
import type { ReportCase, ReportInput } from './input';
import { reportedKinds, reportOn } from './kinds';
import { messageTable } from './messages';
import { studySummary } from './studies';

/** In UTC, so that the report is the same wherever it is made again. */
function dateOf({ createdAt }: ReportInput, { t }: Wording): string {
  const stamp = new Date(createdAt).toISOString();
  return t('report.timestamp', { date: stamp.slice(0, 10), time: stamp.slice(11, 16) });
}

function frontMatter(input: ReportInput, aircraft: string, wording: Wording): Block[] {
  const { t } = wording;
  return [
    { type: 'title', text: t('report.title'), subtitle: aircraft },
    {
      type: 'facts',
      rows: [
        [t('report.date'), dateOf(input, wording)],
        [t('report.computedWith'), t('report.versions', input.versions)],
      ],
    },
    ...paragraphs(input.settings.description),
  ];
}

function flagNotice({ input }: ReportCase, wording: Wording): Block[] {
  const { t } = wording;
  const lines = flaggedInputs(input).map(({ path, status }) =>
    t('report.flagged.input', { input: wording.field(path), status: t(`statuses.${status}`) }),
  );
  if (lines.length === 0) return [];
  return [
    {
      type: 'callout',
      title: t('report.flagged.title'),
      lines: [...lines, t('report.flagged.text')],
      colour: palettes.print.muted,
    },
  ];
}

function staleNotice(cases: ReportCase[], wording: Wording): Block[] {
  const { t } = wording;
  const lines = cases.flatMap(({ stored, outdated = [] }) =>
    outdated.map(({ fitName }) => t('report.stale.line', { title: caseTitle(stored, wording), fit: fitName })),
  );
  if (lines.length === 0) return [];
  return [{ type: 'callout', title: t('report.stale.title'), lines, colour: palettes.print.ratings.marginal }];
}

function chapter(entry: ReportCase, wording: Wording): Block[] {
  const { t } = wording;
  const { stored, input, result, problems } = entry;
  const remarks = paragraphs(input.remarks);
  const body: Block[] = result
    ? [
        ...staleNotice([entry], wording),
        ...flagNotice(entry, wording),
        ...reportOn(result.kind).chapter(entry, result, wording),
        heading(2, t('report.messages.title')),
        messageTable([...problems, ...result.messages, ...supplementMessages(result)], wording),
      ]
    : [{ type: 'paragraph', text: t('report.incomplete.text'), look: 'lead-in' }, messageTable(problems, wording)];
  return [
    { type: 'heading', level: 1, text: caseTitle(stored, wording), newPage: true },
    ...paragraphs(input.description),
    ...body,
    ...(remarks.length > 0 ? [heading(2, t('fields.remarks')), ...remarks] : []),
  ];
}

/** A chapter to which each kind of analysis contributes; nothing where none does. */
const sharedChapter = (text: string, blocks: Block[], newPage = false): Block[] =>
  blocks.length > 0 ? [{ type: 'heading', level: 1, text, newPage }, ...blocks] : [];

/** The report's content, in the order of its pages. */
export function buildDocument(input: ReportInput, progress: Progress): ReportDocument {
  const wording = wordingFor(input.language);
  const { t } = wording;
  const aircraft = input.settings.aircraftType.trim() || t('report.noAircraftType');
  const kinds = reportedKinds
    .map((kind) => ({ kind, report: reportOn(kind), cases: input.cases.filter((each) => each.input.kind === kind) }))
    .filter(({ cases }) => cases.length > 0);

  const summary = [
    ...staleNotice(input.cases, wording),
    ...kinds.flatMap(({ report, cases }) => report.summary(cases, wording)),
    ...(input.aircraft && kinds.some(({ kind }) => kind === 'risk') ? totalBlocks(input.aircraft, wording) : []),
    ...studySummary(input.cases, wording),
  ];
  const criteria = kinds.flatMap(({ report }) => report.criteria(input.settings, wording));
  const chapters = input.cases.flatMap((entry, i) => {
    progress(i / input.cases.length);
    return chapter(entry, wording);
  });
  const method = kinds.flatMap(({ report, cases }) => {
    const results = cases.flatMap(({ result }) => result ?? []);
    return results.length > 0 ? report.method(results, wording) : [];
  });

  const title = t('report.fullTitle', { aircraft });
  return {
    title,
    language: input.language,
    header: title,
    footer: t('report.footer', { versions: t('report.versions', input.versions), date: dateOf(input, wording) }),
    words: {
      page: t('report.page', { page: '{page}', pages: '{pages}' }),
      figure: t('report.figure'),
      table: t('report.table'),
    },
    blocks: [
      ...frontMatter(input, aircraft, wording),
      ...sharedChapter(t('report.summary.title'), input.cases.length > 0 ? summary : paragraphs(t('report.empty'))),
      ...sharedChapter(t('fields.criteria'), criteria),
      ...chapters,
      ...sharedChapter(t('fields.method'), method, true),
    ],
  };
}
