import { InputError, message, type Message } from '../messages/message';
import { evenSteps, sortedDistinct, thinned } from '../numerics/grid';
import { evenStage, stage, type Progress } from '../progress';
import { defaultCriteria, limitSharers } from '../risk/criteria';
import { decisionOf } from '../risk/decision';
import { countsBrokenAgain, NOTABLE_CUMULATIVE } from '../risk/failed-share';
import { ratePoint, riskAt, type History } from '../risk/history';
import { flownOf } from '../risk/life/events';
import { recordMessages, type RecordChance } from '../risk/life/record';
import { plannedTimes, withPlannedTimes } from '../risk/plan/programme';
import { quickHistory } from '../risk/quick-history';
import type { Judgement } from '../risk/result';
import { growthSpread, inOrder, type RiskCase } from '../risk/schema';
import { coverSeries } from '../risk/survey';
import { relativeGap, trustMessages } from '../risk/trust';
import { judgeLife, surveyLife, togetherMessages } from '../risk/verdict';
import { pathHistory, remembering, tabulatePath, type Path } from './path-history';
import type { PathResult, PathRisk } from './result';
import type { PathCase } from './schema';
import { asLaterSection, sectionMessages } from './sections';

const STEPS = 200;
/** A section's own error, and the tolerance of its table, which gains nothing by being much finer. */
const ACCURACY = { plain: { error: 1e-4, tolerance: 4e-4 }, scattered: { error: 1e-2, tolerance: 5e-3 } };
/** The tolerance of the tables that the result is held against, as a multiple of its own. */
const COARSER = 4;
/** An error of the convolution above this is warned of. */
const USUAL_ERROR = 1e-2;

const ofSection = (place: number, told: Message): Message => ({
  ...told,
  path: ['sections', place, ...(told.path ?? [])],
});

/** A refusal names the section. */
function withinSection<T>(place: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((each) => ofSection(place, each)));
  }
}

function pathOf(sections: RiskCase[], horizon: number, progress: Progress): Path & { record: RecordChance[] } {
  const histories = sections.map((section, i) =>
    withinSection(i, () => quickHistory(section, evenStage(progress, i, sections.length))),
  );
  return {
    sections: histories.map(remembering),
    record: histories[0].record,
    horizon,
    flown: flownOf(sections[0]),
    flightHours: sections[0].flightHours,
  };
}

/** The path by the `conditional` method, unless that cannot take its inputs. */
function conditionalPath(sections: RiskCase[], horizon: number, progress: Progress): Path | undefined {
  try {
    return pathOf(
      sections.map((section) => ({ ...section, method: 'conditional' })),
      horizon,
      progress,
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function largestGap(a: History, b: History, times: number[]): number {
  const gaps = times.map((time) => {
    const [one, other] = [riskAt(a, time), riskAt(b, time)];
    return Math.max(relativeGap(one.lambda, other.lambda), relativeGap(one.cumulative, other.cumulative));
  });
  return Math.max(...gaps);
}

/** Judged by the first section's criteria, at its output times. */
function riskOf(history: History, first: RiskCase, progress: Progress): PathRisk {
  const { serviceLife, flightHours, criteria = defaultCriteria } = first;
  const steps = evenSteps(0, serviceLife, STEPS);
  const inspected = (first.inspections ?? []).map(({ time }) => time).filter((time) => time <= serviceLife);
  const series = (first.times ?? sortedDistinct([...steps, ...inspected])).map((time) => {
    progress(0);
    return riskAt(history, time);
  });
  const surveys = surveyLife(history, serviceLife, steps, progress);
  coverSeries(surveys, series);
  const { verdict, crossings, curve } = judgeLife(surveys, criteria, flightHours, limitSharers(first));
  return { verdict, crossings, series: series.map(ratePoint), curve };
}

/** Warns where a limit is put off only by taking a later section not to grow at all while the path holds. */
function boundMessages(own: Judgement, bound: Judgement, earlyGrowth: number[]): Message[] {
  const [{ status, time }, unbounded] = [decisionOf(bound), decisionOf(own)];
  const sooner = status !== 'acceptable' && (unbounded.status === 'acceptable' || time < unbounded.time);
  return sooner && earlyGrowth.includes(0) ? [message('warning', 'path-rests-on-no-growth', { time })] : [];
}

/** The risk that a crack runs through all of a control point's sections. */
export function assessPath({ sections }: PathCase, progress: Progress): PathResult {
  const [given, ...later] = sections;
  const { serviceLife, times = [], criteria = defaultCriteria } = given;
  const flown = flownOf(given);
  const end = Math.max(serviceLife, flown);
  // A location that has outflown its service life is judged by its next flight.
  const horizon = Math.max(serviceLife, ...times, flown && flown + given.flightHours);
  const planned = withinSection(0, () => plannedTimes(given, stage(progress, 0, 0.1)));
  const first = withPlannedTimes(given, planned);
  const counted = [first, ...later.map((section) => asLaterSection(section, horizon))];
  const accuracies = sections.map((section) => (growthSpread(section) ? ACCURACY.scattered : ACCURACY.plain));
  const tolerance = Math.max(...accuracies.map((each) => each.tolerance));
  const path = pathOf(counted, horizon, stage(progress, 0.1, 0.2));
  const coarse = tabulatePath(path, COARSER * tolerance, stage(progress, 0.2, 0.35));
  const fine = tabulatePath(path, tolerance, stage(progress, 0.35, 0.6));
  const steps = evenSteps(0, serviceLife, STEPS);

  const solve = (earlyGrowths: number[], step: Progress): { risk: PathRisk; gap: number } => {
    const coarser = pathHistory(coarse, earlyGrowths, stage(step, 0, 0.2));
    const history = pathHistory(fine, earlyGrowths, stage(step, 0.2, 0.6));
    return { risk: riskOf(history, first, stage(step, 0.6, 1)), gap: largestGap(history, coarser, thinned(steps, 50)) };
  };
  const earlyGrowth = later.map((section) => section.earlyGrowth ?? 0);
  const own = solve(earlyGrowth, stage(progress, 0.6, 0.8));
  const bound = solve(
    later.map(() => 1),
    stage(progress, 0.8, 0.85),
  );
  const gap = Math.max(own.gap, bound.gap);

  const overstates = sections.some(countsBrokenAgain);
  const notable = ({ verdict }: PathRisk): boolean => overstates && verdict.cumulative.value >= NOTABLE_CUMULATIVE;
  const conditional = notable(bound.risk) ? conditionalPath(counted, horizon, stage(progress, 0.85, 0.87)) : undefined;
  const tabulated =
    conditional && notable(own.risk) && tabulatePath(conditional, COARSER * tolerance, stage(progress, 0.87, 0.93));
  const failing = tabulated ? pathHistory(tabulated, earlyGrowth, stage(progress, 0.93, 0.95)) : undefined;
  const failedBy = (time: number): number | undefined => failing && riskAt(failing, time).cumulative;
  const allFailed = conditional?.sections.reduce((share, each) => share * riskAt(each, end).cumulative, 1);

  const drawing = stage(progress, 0.95, 1);
  return {
    kind: 'path',
    serviceLife,
    ...(flown > 0 && { flown }),
    criteria,
    earlyGrowth,
    ...own.risk,
    ...(failing && { conditionalCumulative: failedBy(end) }),
    bound: { ...bound.risk, ...(conditional && { conditionalCumulative: allFailed }) },
    inspections: inOrder(first.inspections).flatMap(({ time }) => (time <= serviceLife ? { time } : [])),
    ...(planned.length > 0 && { plan: { times: planned } }),
    sections: path.sections.map((history, i) => {
      const surveys = surveyLife(history, serviceLife, steps, evenStage(drawing, i, sections.length));
      return { curve: surveys.flatMap(({ points }) => points.map(ratePoint)) };
    }),
    numericalError: accuracies.reduce((sum, { error }) => sum + error, gap),
    messages: [
      ...boundMessages({ serviceLife, ...own.risk }, { serviceLife, ...bound.risk }, earlyGrowth),
      ...trustMessages(own.risk.curve, gap, USUAL_ERROR, overstates ? failedBy : undefined),
      ...togetherMessages(own.risk.verdict, criteria, given.locations),
      ...recordMessages(path.record).map((each) => ofSection(0, each)),
      ...sectionMessages(sections, horizon),
    ],
  };
}
