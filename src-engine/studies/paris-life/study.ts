import { message, type Message } from '../../messages/message';
import { closeTimes, crackCurves, riseSpans, roundTimes, sizeDensity } from './curves';
import { lifeAt } from './life-distribution';
import { factorAt } from './mean-curve';
import { ParisModel } from './model';
import type { ParisResult } from './result';
import { DEFAULT_ALLOWED_RISK, type ParisCase } from './schema';
import { levelsIn, momentsOf } from './spectrum';

/** With fewer damaging cycles than this, their sum is far from normal. */
const MANY_CYCLES = 1000;

function messagesOn(result: Omit<ParisResult, 'messages'>, model: ParisModel, study: ParisCase): Message[] {
  const { paper, allowedRisk: allowed, blowUpTime } = result;
  const risk = model.firstPassage.riskAt(paper.life);
  const cycles = Math.round((result.meanLife * result.cyclesPerHour) / result.omega);
  const asksPast = (time: number): boolean => study.times?.some((asked) => asked >= time) ?? false;
  return [
    cycles < MANY_CYCLES && message('warning', 'paris-few-cycles', { cycles }, ['spectrum']),
    paper.totalMass < 0.999 && message('warning', 'paris-mass-short', { mass: paper.totalMass }),
    !result.sizeDensity &&
      message('warning', 'paris-no-size-density', { at: study.densityTime ?? result.safeLife }, ['densityTime']),
    risk > 1.1 * allowed && message('info', 'paris-paper-unsafe', { risk, allowed }),
    message('info', 'paris-loads-only'),
    paper.peakTime !== null &&
      asksPast(paper.peakTime) &&
      message('info', 'paris-past-peak', { from: paper.peakTime }, ['times']),
    blowUpTime !== null &&
      result.series.some(({ meanSize }) => meanSize === null) &&
      message('info', 'paris-past-blow-up', { from: blowUpTime }, ['times']),
  ].filter((each) => each !== false);
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function studyLife(study: ParisCase): ParisResult {
  const { units, limitSize, allowedRisk = DEFAULT_ALLOWED_RISK } = study;
  const counted = levelsIn(study);
  const moments = momentsOf(counted.levels, study.m);
  const model = new ParisModel(study, moments);
  const { curve, meanLife, paper, firstPassage } = model;
  const [paperLife, passageLife] = [paper, firstPassage].map((life) => lifeAt(life, allowedRisk, meanLife));
  const safeLife = Math.min(paperLife, passageLife);
  const spans = riseSpans(model, allowedRisk);
  const crack = crackCurves(model);
  const result: Omit<ParisResult, 'messages'> = {
    kind: 'paris-life',
    units,
    limitSize,
    meanLife,
    allowedRisk,
    safeLife,
    governing: paperLife < passageLife ? 'paper' : 'firstPassage',
    cyclesPerHour: model.cyclesPerHour,
    omega: moments.omega,
    blowUpTime: finite(curve.timeAt(Infinity)),
    paper: {
      life: paperLife,
      sd: model.sizeAt(model.limit).sd / (limitSize * curve.rateAt(model.limit)),
      totalMass: paper.totalMass,
      peakTime: finite(curve.timeAt(paper.peak)),
    },
    firstPassage: { life: passageLife, mean: firstPassage.mean, sd: firstPassage.sd },
    series: (study.times ?? roundTimes(spans)).map((time) => model.pointAt(time)),
    rise: closeTimes(spans).map((time) => model.pointAt(time)),
    crack,
    geometry: crack.mean.map(([, size]) => [size, Number(factorAt(study, size).toPrecision(10))]),
    sizeDensity: sizeDensity(model, study.densityTime ?? safeLife),
    spectrum: moments.levels,
  };
  return { ...result, messages: [...counted.messages, ...messagesOn(result, model, study)] };
}
