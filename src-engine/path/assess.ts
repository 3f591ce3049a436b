import { InputError, message, type Message } from '../messages/message';
import { evenSteps, sortedDistinct, thinned } from '../numerics/grid';
import { evenStage, stage, type Progress } from '../progress';
import { defaultCriteria, limitSharers } from '../risk/criteria';
import { countsBrokenAgain } from '../risk/failed-share';
import { ratePoint, riskAt, type History } from '../risk/history';
import { withPlannedTimes } from '../risk/plan/programme';
import { quickHistory } from '../risk/quick-history';
import type { RiskPoint } from '../risk/result';
import type { RiskCase } from '../risk/schema';
import { coverSeries } from '../risk/survey';
import { relativeGap, trustMessages } from '../risk/trust';
import { judgeLife, surveyLife, togetherMessages } from '../risk/verdict';
import { pathHistory } from './path-history';
import type { PathResult } from './result';
import type { PathCase } from './schema';

const STEPS = 200;
/** A section's own error, and the tolerance of its table, which gains nothing by being much finer. */
const ACCURACY = { plain: { error: 1e-4, tolerance: 4e-4 }, scattered: { error: 1e-2, tolerance: 5e-3 } };
/** An error of the convolution above this is warned of. */
const USUAL_ERROR = 1e-2;

function sectionHistory(section: RiskCase, place: number, serviceLife: number, progress: Progress): History {
  const counted = place === 0 ? section : { ...section, serviceLife, inspections: undefined, plan: undefined };
  try {
    return quickHistory(counted, progress);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((each) => ({ ...each, path: ['sections', place, ...(each.path ?? [])] })));
  }
}

function sectionMessages(section: RiskCase, place: number, horizon: number): Message[] {
  const { inspections = [], plan, method, serviceLife: life } = section;
  const number = place + 1;
  return [
    ...(place > 0 && (inspections.length > 0 || plan) ? [message('info', 'path-inspections-ignored', { number })] : []),
    ...(method === 'astrass' ? [message('info', 'path-astrass', { number })] : []),
    ...(life < horizon ? [message('info', 'path-beyond-life', { number, horizon, life })] : []),
  ];
}

function largestGap(points: RiskPoint[], other: History): number {
  const gaps = points.map(({ time, lambda, cumulative }) => {
    const point = riskAt(other, time);
    return Math.max(relativeGap(lambda, point.lambda), relativeGap(cumulative, point.cumulative));
  });
  return Math.max(...gaps);
}

/** The risk that a crack runs through all of a control point's sections. */
export function assessPath({ sections }: PathCase, progress: Progress): PathResult {
  const [{ serviceLife, flightHours, times, criteria = defaultCriteria }] = sections;
  const horizon = Math.max(serviceLife, ...(times ?? []));
  const part = (i: number, from: number, to: number): Progress =>
    evenStage(stage(progress, from, to), i, sections.length);
  const histories = sections.map((section, i) => sectionHistory(section, i, horizon, part(i, 0, 0.2)));
  const accuracies = sections.map(({ growthScatter }) => (growthScatter ? ACCURACY.scattered : ACCURACY.plain));
  const tolerance = Math.max(...accuracies.map((each) => each.tolerance));

  const path = { sections: histories, serviceLife: horizon, flightHours };
  const coarser = pathHistory(path, 4 * tolerance, stage(progress, 0.2, 0.5));
  const history = pathHistory(path, tolerance, stage(progress, 0.5, 0.7));
  const steps = evenSteps(0, serviceLife, STEPS);
  const inspections = histories[0].stretches
    .slice(1)
    .flatMap(({ start: time }) => (time <= serviceLife ? { time } : []));
  const series = (times ?? sortedDistinct([...steps, ...inspections.map(({ time }) => time)])).map((time) => {
    progress(0.7);
    return riskAt(history, time);
  });
  const surveys = surveyLife(history, serviceLife, steps, stage(progress, 0.7, 0.8));
  coverSeries(surveys, series);
  const judged = judgeLife(surveys, criteria, flightHours, limitSharers(sections[0]));
  const probes = thinned(steps, 50).map((time) => riskAt(history, time));
  const gap = largestGap(probes, coarser);
  const listed = (sections[0].inspections ?? []).filter(({ time }) => time <= serviceLife);
  const planned = inspections.slice(listed.length).map(({ time }) => time);
  const failedBy = (time: number): number => {
    const last = stage(progress, 1, 1);
    const conditional = sections.map((section, i) => {
      const listed = i === 0 ? withPlannedTimes(section, planned) : section;
      return sectionHistory({ ...listed, method: 'conditional' }, i, horizon, last);
    });
    return riskAt(pathHistory({ ...path, sections: conditional }, 4 * tolerance, last), time).cumulative;
  };

  return {
    kind: 'path',
    serviceLife,
    criteria,
    ...judged,
    series: series.map(ratePoint),
    inspections,
    ...(planned.length > 0 && { plan: { times: planned } }),
    sections: histories.map((own, i) => ({
      curve: surveyLife(own, serviceLife, steps, part(i, 0.8, 1)).flatMap(({ points }) => points.map(ratePoint)),
    })),
    numericalError: accuracies.reduce((sum, { error }) => sum + error, gap),
    messages: [
      ...trustMessages(judged.curve, gap, USUAL_ERROR, sections.some(countsBrokenAgain) ? failedBy : undefined),
      ...togetherMessages(judged.verdict, criteria, sections[0].locations),
      message('info', 'path-first-inspections'),
      ...sections.flatMap((section, i) => sectionMessages(section, i, horizon)),
    ],
  };
}
