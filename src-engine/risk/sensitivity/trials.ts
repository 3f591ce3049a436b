import type { Point } from '../../input/fields';
import { InputError, message, type Message } from '../../messages/message';
import { evenSteps } from '../../numerics/grid';
import { evenStage, stage, type Progress } from '../../progress';
import { defaultCriteria, limitSharers, sharedAmong } from '../criteria';
import { quickHistory } from '../quick-history';
import type { RiskCase } from '../schema';
import { findCrossings, findPeak, surveyLife } from '../verdict';
import { varied, type Parameter } from './parameters';
import type { Outcome } from './result';

const STEPS = 100;

export interface Trial {
  input: RiskCase;
  outcome: Outcome;
  curve: Point[];
}

export function solveTrial(input: RiskCase, progress: Progress): Trial {
  const { serviceLife, flightHours, criteria = defaultCriteria } = input;
  const history = quickHistory(input, stage(progress, 0, 0.5));
  const surveys = surveyLife(history, serviceLife, evenSteps(0, serviceLife, STEPS), stage(progress, 0.5, 1));
  const points = surveys.flatMap((survey) => survey.points);
  const times = findCrossings(surveys, sharedAmong(criteria, limitSharers(input)), flightHours).flatMap(
    ({ time }) => time ?? [],
  );
  return {
    input,
    outcome: {
      peak: findPeak(surveys).lambda,
      cumulative: points[points.length - 1].cumulative,
      crossing: times.length > 0 ? Math.min(...times) : null,
    },
    curve: points.map(({ time, lambda }) => [time, lambda]),
  };
}

/** The variations of one case, each solved once however often it is asked for. */
export class Trials {
  /** Of the variations that could not be computed. */
  readonly messages: Message[] = [];
  private readonly solved = new Map<string, Trial | null>();
  private asked = 0;

  /** `count` is how many will be asked for, which paces the progress. */
  constructor(
    private readonly input: RiskCase,
    private readonly count: number,
    private readonly progress: Progress,
  ) {}

  of(parameter: Parameter, factor: number): Trial | null {
    const progress = evenStage(this.progress, this.asked++, this.count);
    const key = `${parameter} ${factor}`;
    if (!this.solved.has(key)) this.solved.set(key, this.attempt(parameter, factor, progress));
    return this.solved.get(key) ?? null;
  }

  private attempt(parameter: Parameter, factor: number, progress: Progress): Trial | null {
    try {
      return solveTrial(varied(this.input, parameter, factor), progress);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [{ code, values, path }] = error.problems;
      this.messages.push(
        code.endsWith('-is-impossible')
          ? message('warning', 'variation-against-record', { parameter, factor, time: values.time }, path)
          : message('warning', 'variation-left-out', { parameter, factor }, path),
      );
      return null;
    }
  }
}
