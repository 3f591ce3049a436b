import { normalIntervals } from '../../fitting/normal';
import { message, type Message } from '../../messages/message';
import { stage, type Progress } from '../../progress';
import { flownOf, hasRecord } from '../life/events';
import { structuresOf } from '../life/structures';
import { flawPicture, toughnessPicture } from '../pictures';
import { withPlanMade } from '../plan/programme';
import type { RiskCase } from '../schema';
import { parametersOf, type Parameter } from './parameters';
import type { Ends, Influence, Outcome, Sensitivity, Variant } from './result';
import { WOCH_SHARE } from './schema';
import { solveTrial, Trials } from './trials';

type Factors = [low: number, high: number];

/** Both ends of the toughness mean and sd, and of the flaw's scale and shape. */
const WOCH_TRIALS = 8;

const around = (share: number): Factors => [1 - share, 1 + share];

function family<Picture>(
  trials: Trials,
  parameter: Parameter,
  factors: Factors,
  draw: (input: RiskCase) => Picture,
): Ends<Variant<Picture>> {
  const [low, high] = factors.map((factor) => {
    const trial = trials.of(parameter, factor);
    return trial && { factor, ...trial.outcome, picture: draw(trial.input), curve: trial.curve };
  });
  return { low, high };
}

function toughnessStudy({ toughness }: RiskCase, share: number, trials: Trials): Sensitivity['toughness'] {
  const { mean, sd } = toughness;
  const samples = sd > 0 ? (toughness.samples ?? null) : null;
  const intervals = samples === null ? null : normalIntervals(mean, sd, samples);
  const factors = (interval: number[] | undefined, value: number): Factors =>
    interval ? [interval[0] / value, interval[1] / value] : around(share);
  const vary = (parameter: Parameter, ends: Factors): Sensitivity['toughness']['toughnessMean'] =>
    family(trials, parameter, ends, (input) => toughnessPicture(input.toughness));
  return {
    mean,
    sd,
    samples,
    picture: toughnessPicture(toughness),
    toughnessMean: vary('toughnessMean', factors(intervals?.meanLargeSample, mean)),
    toughnessSd: sd > 0 ? vary('toughnessSd', factors(intervals?.sd, sd)) : { low: null, high: null },
  };
}

function flawStudy({ initialFlaw }: RiskCase, trials: Trials): Sensitivity['flaw'] {
  const vary = (parameter: Parameter): Sensitivity['flaw']['flawScale'] =>
    family(trials, parameter, around(WOCH_SHARE), (input) => flawPicture(input.initialFlaw));
  return { picture: flawPicture(initialFlaw), flawScale: vary('flawScale'), flawShape: vary('flawShape') };
}

function influence(parameter: Parameter, ends: Ends<Outcome>, base: Outcome, serviceLife: number): Influence {
  const outcomes = [base, ends.low ?? base, ends.high ?? base];
  const peaks = outcomes.map(({ peak }) => peak);
  const times = outcomes.map(({ crossing }) => crossing ?? serviceLife);
  return {
    parameter,
    ...ends,
    riskRatio: Math.max(...peaks) / Math.min(...peaks),
    timeSpan: Math.max(...times) - Math.min(...times),
  };
}

/** What the study takes for granted about this case. */
function assumptions(input: RiskCase, share: number): Message[] {
  const { toughness, initialFlaw, method, plan } = input;
  const said: (Message | false)[] = [
    toughness.sd > 0 &&
      toughness.samples === undefined &&
      message('info', 'sensitivity-no-samples', { percent: 100 * share }, ['toughness', 'samples']),
    toughness.sd === 0 && message('info', 'sensitivity-no-scatter', { percent: 100 * share }, ['toughness', 'sd']),
    structuresOf(input).some(({ crack }) => crack.limitedBy !== 'toughness') &&
      message('info', 'sensitivity-size-held', {}, ['criticalSize']),
    initialFlaw.type !== 'weibull' && message('info', `sensitivity-${initialFlaw.type}-flaw`, {}, ['initialFlaw']),
    plan !== undefined && message('info', 'sensitivity-plan-held', {}, ['plan']),
    hasRecord(input) && message('info', 'sensitivity-record-held', { flown: flownOf(input) }, ['flown']),
    method === 'astrass' && message('warning', 'sensitivity-by-lincoln', {}, ['method']),
  ];
  return said.filter((each) => each !== false);
}

/** Woch's study of the toughness and the initial flaw, and then every input in turn, down and up by one share. */
export function studySensitivity(given: RiskCase, progress: Progress): Sensitivity {
  const share = given.sensitivity?.share ?? WOCH_SHARE;
  const input = withPlanMade(given, stage(progress, 0, 0.05));
  const parameters = parametersOf(input);
  const { outcome: base, curve } = solveTrial(input, stage(progress, 0.05, 0.1));
  const trials = new Trials(input, WOCH_TRIALS + 2 * parameters.length, stage(progress, 0.1, 1));

  const toughness = toughnessStudy(input, share, trials);
  const flaw = flawStudy(input, trials);
  const tornado = parameters.map((parameter) => {
    const [low, high] = around(share).map((factor) => trials.of(parameter, factor)?.outcome ?? null);
    return influence(parameter, { low, high }, base, input.serviceLife);
  });
  return {
    share,
    base: { ...base, curve },
    toughness,
    flaw,
    tornado: tornado.sort((a, b) => b.riskRatio - a.riskRatio || b.timeSpan - a.timeSpan),
    messages: [...trials.messages, ...assumptions(given, share)],
  };
}
