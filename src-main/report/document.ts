import type { Kind } from '../../src-engine/analyses';
import { palettes } from '../../src-shared/charts/palette';
import { groupSections } from '../../src-shared/project/control-points';
import { wordingFor, type Wording } from '../../src-shared/translation';
import { totalBlocks, totalVerdict } from './aircraft/total';
import { heading, paragraphs, type Block, type Chapter } from './blocks';
import { caseChapter, staleNotice } from './case-chapter';
import { identityOf, type Cover, type Identity } from './cover';
import { fleetChapter, logsAppendix } from './fleet/chapter';
import { fleetSummary } from './fleet/standing';
import type { ReportCase, ReportInput } from './input';
import { reportedKinds, reportOn } from './kinds';
import { isOfOmittedPart, omissionBlocks, withoutParts } from './omissions';
import { referenceChapters } from './references';
import { selfTestAppendix } from './self-test';
import { studySummary } from './studies/chapters';

export interface ReportDocument extends Omit<Identity, 'cover'> {
  /** Without one, there are no contents either. */
  cover?: Cover;
  language: string;
  paper: 'a4' | 'us-letter';
  /** `page` holds `{page}` and `{pages}`, which only the typesetter knows. */
  words: { page: string; contents: string };
  /** The summary is the first, and the contents follow it. */
  chapters: Chapter[];
}

const ofKind = (cases: ReportCase[], kind: Kind): ReportCase[] => cases.filter(({ input }) => input.kind === kind);

function summaryOf(cases: ReportCase[], kind: Kind, wording: Wording): Block[] {
  const own = ofKind(cases, kind);
  return own.length > 0 ? reportOn(kind).summary(own, wording) : [];
}

/** The fleet's state, the total, then every control point with the worst first, whatever is left out of the rest. */
function summary({ cases, aircraft, fleet, selfTest }: ReportInput, abridged: boolean, wording: Wording): Chapter {
  const { t } = wording;
  const points = summaryOf(cases, 'risk', wording);
  const failure: Block = {
    type: 'callout',
    title: t('document.selfTest.failed'),
    lines: [t('document.selfTest.distrust')],
    colour: palettes.print.ratings.unacceptable,
  };
  const blocks = [
    ...(selfTest?.passed === false ? [failure] : []),
    ...(fleet ? fleetSummary(fleet.state, wording) : []),
    ...(aircraft && points.length > 0 ? [totalVerdict(aircraft, wording)] : []),
    ...(points.length > 0 ? points : paragraphs(t('report.empty'))),
    ...staleNotice(cases, wording),
    ...(abridged ? paragraphs(t('document.omitted.notice')) : []),
  ];
  return { title: t('report.summary.title'), label: 'none', blocks };
}

function scope({ settings, cases }: ReportInput, omissions: Block[], wording: Wording): Chapter {
  const { t } = wording;
  const criteria = reportedKinds.flatMap((kind) =>
    ofKind(cases, kind).length > 0 ? reportOn(kind).criteria(settings, wording) : [],
  );
  const blocks = [
    ...paragraphs(settings.description),
    ...(criteria.length > 0 ? paragraphs(t('document.scope.guide')) : []),
    heading(2, t('fields.criteria')),
    ...criteria,
    ...omissions,
  ];
  return { title: t('document.scope.title'), listsSections: true, blocks };
}

/** What does not fit the summary's one page. */
function overview({ aircraft }: ReportInput, printed: ReportCase[], wording: Wording): Chapter {
  const { t } = wording;
  const blocks = [
    ...(aircraft ? totalBlocks(aircraft, wording) : []),
    heading(2, t('aircraft.path')),
    ...summaryOf(printed, 'path', wording),
    heading(2, t('shell.screens.fits')),
    ...summaryOf(printed, 'fit', wording),
    heading(2, t('document.studies')),
    ...studySummary(printed, wording),
  ];
  return { title: t('document.overview'), listsSections: true, blocks };
}

/** The method of each kind of analysis whose results are shown. */
function method(shown: ReportCase[], wording: Wording): Chapter[] {
  const blocks = reportedKinds.flatMap((kind) => {
    const results = ofKind(shown, kind).flatMap(({ result }) => result ?? []);
    const inputs = ofKind(shown, kind).map(({ input }) => input);
    return results.length > 0 ? reportOn(kind).method(results, wording, inputs) : [];
  });
  if (blocks.length === 0) return [];
  return [{ title: wording.t('fields.method'), listsSections: true, blocks }, ...referenceChapters(shown, wording)];
}

export function pageOf(input: ReportInput, { t }: Wording): Pick<ReportDocument, 'language' | 'paper' | 'words'> {
  return {
    language: input.language,
    paper: input.settings.report?.paper === 'letter' ? 'us-letter' : 'a4',
    words: { page: t('report.page', { page: '{page}', pages: '{pages}' }), contents: t('document.contents') },
  };
}

/** The report's content, in the order of its pages. */
export function buildDocument(given: ReportInput): ReportDocument & Identity {
  const wording = wordingFor(given.language);
  const { omittedParts = [], omittedCases = [] } = given.settings.report ?? {};
  const points = groupSections(ofKind(given.cases, 'risk').map(({ stored }) => stored));
  const later = new Set(points.flatMap(({ sections }) => sections.slice(1)));
  const cases = given.cases.map((entry) => ({
    ...entry,
    later: later.has(entry.stored),
    omitted: omittedCases.includes(entry.stored.id),
  }));
  const input = { ...given, cases };
  const omitted = cases.filter((entry) => entry.omitted);
  const printed = cases.filter((entry) => !entry.omitted && !isOfOmittedPart(entry, omittedParts));
  const shown = [...printed, ...ofKind(omitted, 'risk')];

  const chapters = [
    summary(input, omittedParts.length + omitted.length > 0, wording),
    scope(input, omissionBlocks(omittedParts, omitted, wording), wording),
    ...(input.fleet && !omittedParts.includes('fleet') ? [fleetChapter(input.fleet, wording)] : []),
    overview(input, printed, wording),
    ...printed.map((entry) => caseChapter(entry, wording)),
    ...(omittedParts.includes('method') ? [] : method(shown, wording)),
    ...(input.selfTest && !omittedParts.includes('selfTest') ? [selfTestAppendix(input.selfTest, wording)] : []),
    ...(input.fleet && !omittedParts.includes('logs') ? [logsAppendix(input.fleet, wording)] : []),
  ];
  return {
    ...identityOf(input, wording),
    ...pageOf(input, wording),
    chapters: chapters
      .map((chapter) => ({ ...chapter, blocks: withoutParts(chapter.blocks, omittedParts) }))
      .filter(({ blocks }) => blocks.length > 0),
  };
}
