import type { AircraftState } from '../../../src-engine/fleet/state';
import { tailRiskChart, tailTimeline } from '../../../src-shared/charts/fleet';
import { palettes } from '../../../src-shared/charts/palette';
import { timelineHeight } from '../../../src-shared/charts/timeline';
import { unitsIn } from '../../../src-shared/project/drafts';
import { fleetOf } from '../../../src-shared/project/model';
import { flagNotes } from '../../../src-shared/results/fleet/due-list';
import { tailHoursTable, usageText, workDoneTable } from '../../../src-shared/results/fleet/record';
import { aircraftFlags, aircraftPointsTable } from '../../../src-shared/results/fleet/status';
import { nextWorkText, standingRatings } from '../../../src-shared/results/fleet/words';
import { wordingFor, type Wording } from '../../../src-shared/translation';
import { heading, leadIn, note, paragraphs, type Block, type Fact } from '../blocks';
import { identityOf } from '../cover';
import { pageOf, type ReportDocument } from '../document';
import { wideFigure } from '../figures';
import type { PaperInput, ReportFleet } from '../input';
import { withoutParts } from '../omissions';
import { folded, wordedTable } from '../table';
import { dueBlocks, ofAircraft } from './due';
import { limitScope } from './method';
import { fleetCallout } from './standing';

/** In pixels: a control point's chart is lower than the report's, so that three fit a page. */
const LOWER = 70;

/** All that one who signs must have read. */
function cautions(fleet: ReportFleet, wording: Wording): Block[] {
  const { t } = wording;
  return [
    ...fleet.state.messages.map((message) => note(`${t(`messageLevels.${message.level}`)}: ${wording.say(message)}`)),
    note([t('fleetReport.paper.basis'), ...limitScope(fleet, wording)].join(' ')),
  ];
}

function dueList(fleet: ReportFleet, signing: Block, wording: Wording): Block[] {
  const unknown = fleet.state.aircraft.filter(({ standing }) => standing === 'unknown').map(({ tail }) => tail);
  const text = wording.t('fleetReport.others.unknown', { tails: unknown.join(', ') });
  return [
    fleetCallout(fleet.state, unknown.length > 0 ? [{ text, strong: true }] : [], wording),
    ...dueBlocks(fleet, wording),
    ...cautions(fleet, wording),
    signing,
  ];
}

function aircraftFacts({ project }: ReportFleet, aircraft: AircraftState, wording: Wording): Fact[] {
  const { t, format } = wording;
  const { id, status, hours, hoursDate, equivalentHours, hoursPerYear } = aircraft;
  const usage = usageText(fleetOf(project).aircraft[id], project, wording) ?? t('life.timeline.nominal');
  return [
    [t('fleetState.columns.status'), t(`fleetState.statuses.${status}`)],
    [t('fleetReport.paper.hours'), hours === null ? '–' : t('fleetReport.paper.hoursOn', { hours, date: hoursDate })],
    [t('fleetReport.paper.equivalent'), equivalentHours === null ? '–' : `${format.hours(equivalentHours)} h`],
    [t('fleetReport.record.usageAhead'), t('fleetReport.paper.ahead', { hoursPerYear, usage })],
  ];
}

function timelines({ project, state }: ReportFleet, aircraft: AircraftState, wording: Wording): Block[] {
  const figures = state.controlPoints.flatMap(({ name, caseId, learning }, place) => {
    const point = aircraft.points[place];
    const units = unitsIn(project.cases[caseId].draft);
    if (!point || !learning || !units) return [];
    const taller = timelineHeight(tailTimeline(point)) - LOWER;
    const figure = wideFigure(
      (context) => tailRiskChart(point, learning.limit, units.length, context),
      undefined,
      wording,
      taller,
    );
    return [heading(3, name), figure];
  });
  return figures.length > 0 ? [leadIn(wording.t('fleetReport.paper.timelines')), ...figures] : [];
}

function aircraftPapers(fleet: ReportFleet, aircraft: AircraftState, signing: Block, wording: Wording): Block[] {
  const { t } = wording;
  const { project, state } = fleet;
  const rating = standingRatings[aircraft.standing];
  const [work, hours] = [workDoneTable(project, aircraft.id, wording), tailHoursTable(project, aircraft.id, wording)];
  return [
    {
      type: 'callout',
      title: nextWorkText(aircraft, null, wording),
      lines: [t('fleetReport.asOf', { date: state.asOf }), ...flagNotes(aircraftFlags(aircraft), wording)],
      colour: rating ? palettes.print.ratings[rating] : palettes.print.muted,
    },
    { type: 'facts', rows: aircraftFacts(fleet, aircraft, wording) },
    heading(2, t('fleetReport.sections.points')),
    ...(aircraft.points.some(Boolean) ? [wordedTable(aircraftPointsTable(state, aircraft, wording))] : []),
    heading(2, t('fleetState.titles.dueList')),
    ...(aircraft.next ? dueBlocks(ofAircraft(fleet, aircraft.id), wording) : []),
    heading(2, t('life.timeline.title')),
    ...timelines(fleet, aircraft, wording),
    heading(2, t('fleetReport.sections.record')),
    ...(work.rows.length > 0 ? [wordedTable(work)] : paragraphs(t('fleetReport.paper.noWork'))),
    ...(hours.rows.length > 0 ? [wordedTable(folded(hours, 3))] : []),
    ...cautions(fleet, wording),
    signing,
  ];
}

export function paperTitle({ fleet: { state }, aircraftId }: PaperInput, { t }: Wording): string {
  const aircraft = state.aircraft.find(({ id }) => id === aircraftId);
  return aircraft
    ? t('fleetReport.paper.aircraft', { tail: aircraft.tail, date: state.asOf })
    : t('fleetReport.paper.dueList', { date: state.asOf });
}

/** One chapter that ends in a block to sign, with no cover. It is no part of a report, and bears no report's number. */
export function paperDocument(input: PaperInput): ReportDocument {
  const wording = wordingFor(input.language);
  const { fleet, aircraftId } = input;
  const { cover, marking, footer } = identityOf(input, wording);
  const signing: Block = { type: 'signing', ...cover.signing };
  const aircraft = fleet.state.aircraft.find(({ id }) => id === aircraftId);
  const title = paperTitle(input, wording);
  const blocks = aircraft ? aircraftPapers(fleet, aircraft, signing, wording) : dueList(fleet, signing, wording);
  const owner = [cover.aircraft, cover.organisation].filter(Boolean).join(' · ');
  return {
    ...pageOf(input, wording),
    title: `${title}: ${cover.aircraft}`,
    marking,
    header: cover.aircraft,
    footer,
    standing: wording.t('fleetReport.paper.standing'),
    draft: null,
    chapters: [{ title, blocks: withoutParts([...paragraphs(owner), ...blocks], []) }],
  };
}
