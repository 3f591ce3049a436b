import { refuse } from '../../messages/message';
import { FirstPassage } from './first-passage';
import { growthPerCycle, MeanCurve } from './mean-curve';
import { PaperLife } from './paper-life';
import type { LifePoint } from './result';
import type { ParisCase } from './schema';
import type { Moments } from './spectrum';

const LONGEST_LIFE = 1e12;

/** One crack under one spectrum: its mean curve, and both distributions of its life. */
export class ParisModel {
  readonly cyclesPerHour: number;
  /** ln(a_d/a₀). */
  readonly limit: number;
  readonly curve: MeanCurve;
  readonly meanLife: number;
  readonly paper: PaperLife;
  readonly firstPassage: FirstPassage;
  private readonly initialSize: number;

  constructor(study: ParisCase, { cycles, equivalentStress, omega }: Moments) {
    const { m, initialSize, limitSize, flightHours } = study;
    const firstStep = growthPerCycle(study, initialSize, equivalentStress) / initialSize;
    this.initialSize = initialSize;
    this.cyclesPerHour = cycles / flightHours;
    this.limit = Math.log1p((limitSize - initialSize) / initialSize);
    this.curve = new MeanCurve(m, this.cyclesPerHour * firstStep);
    this.meanLife = this.curve.timeAt(this.limit);
    if (!(this.meanLife <= LONGEST_LIFE)) refuse('paris-too-slow', {}, ['C']);
    if (this.meanLife * this.cyclesPerHour < 1) refuse('paris-too-fast', {}, ['C']);
    this.paper = new PaperLife(this.curve, m, omega * firstStep, this.limit);
    this.firstPassage = new FirstPassage(this.meanLife, Math.sqrt((omega * this.meanLife) / this.cyclesPerHour));
  }

  /** The size's mean and sd where ln(ā/a₀) is `logSize`. */
  sizeAt(logSize: number): { mean: number; sd: number } {
    return { mean: this.initialSize * Math.exp(logSize), sd: this.initialSize * this.paper.sdAt(logSize) };
  }

  pointAt(time: number): LifePoint {
    const { mean, sd } = this.sizeAt(this.curve.logSizeAt(time));
    const bounded = Number.isFinite(mean + sd);
    return {
      time,
      meanSize: bounded ? mean : null,
      sizeSd: bounded ? sd : null,
      risk: this.paper.riskAt(time),
      density: this.paper.densityAt(time),
      firstPassageRisk: this.firstPassage.riskAt(time),
      firstPassageDensity: this.firstPassage.densityAt(time),
    };
  }
}
