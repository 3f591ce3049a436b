import { spedUp } from '../../fracture/growth';
import { evenSteps, sortedDistinct } from '../../numerics/grid';
import { firstIndex } from '../../numerics/search';
import type { Progress } from '../../progress';
import { limitSharers } from '../../risk/criteria';
import { riskAt, stretchFrom, type History } from '../../risk/history';
import { quickHistory } from '../../risk/quick-history';
import type { InspectionResult } from '../../risk/result';
import type { RiskCase } from '../../risk/schema';
import { Survey } from '../../risk/survey';
import { CERTAIN, type Due, type PointYear, type Risk } from '../result';
import { combinedRisk } from './totals';

const SURVEY_STEPS = 100;

/** What is the same for every aircraft at a control point. */
export interface Programme {
  /** With its listed events, and with no plan and no record. */
  point: RiskCase;
  /** The times of a plan that is not adopted. */
  planned: number[];
  /** As it is stated, before it is shared among locations. */
  limit: number;
  serviceLife: number;
}

/** The point with cracks that grow so many times as fast, in every configuration. */
function atSeverity(point: RiskCase, severity: number): RiskCase {
  const configurations = point.configurations?.map((own) => ({
    ...own,
    growth: own.growth && spedUp(own.growth, severity),
  }));
  return { ...point, growth: spedUp(point.growth, severity), configurations };
}

/** A control point solved at one usage severity, for all the aircraft that have it. */
export class FlownPoint {
  private readonly history: History;
  private readonly inspections: InspectionResult[];
  private readonly listed: number[];
  /** The times of inspections and modifications. */
  private readonly worked: number[];
  private readonly locations: number;
  private readonly crossings = new Map<number, number | null>();

  constructor(
    private readonly programme: Programme,
    severity: number,
    private readonly progress: Progress,
  ) {
    const { point } = programme;
    const history = quickHistory(atSeverity(point, severity), progress);
    this.history = history;
    this.inspections = history.inspections();
    this.listed = this.inspections.map(({ time }) => time);
    this.worked = sortedDistinct([...this.listed, ...(point.modifications ?? []).map(({ time }) => time)]);
    this.locations = point.locations ?? 1;
  }

  riskAt(hours: number): Risk {
    return combinedRisk([riskAt(this.history, hours)], this.locations);
  }

  /** An inspection at exactly the hours flown is still to be done. */
  dueAt(hours: number): Due {
    const { point, planned, serviceLife } = this.programme;
    if (hours >= serviceLife) return { reason: 'past-life', hours: serviceLife };
    const done = firstIndex(this.listed.length, (i) => this.listed[i] >= hours);
    const candidates: Due[] = [
      { reason: 'service-life', hours: serviceLife },
      { reason: 'listed', hours: this.listed.at(done) ?? Infinity },
      { reason: 'planned', hours: planned.find((time) => time >= hours) ?? Infinity },
    ];
    const next = candidates.reduce((a, b) => (b.hours < a.hours ? b : a));
    const crossing = this.crossingFrom(
      firstIndex(this.worked.length, (i) => this.worked[i] >= hours),
      next.hours,
    );
    // A plan puts its inspections at the crossings, and rounding must not make those two events.
    if (crossing === null || crossing > next.hours - point.flightHours) return next;
    return { reason: crossing <= hours ? 'past-limit' : 'limit', hours: crossing };
  }

  flownBetween(from: number, to: number): PointYear {
    const findings = this.listed.reduce((sum, time, i) => {
      if (time < from || time >= to) return sum;
      return sum + this.locations * this.inspections[i].found * Math.exp(-this.hazardBetween(from, time));
    }, 0);
    return { hazard: this.hazardBetween(from, to), findings };
  }

  private hazardBetween(from: number, to: number): number {
    if (to <= from) return 0;
    const [before, after] = [from, to].map((time) => riskAt(this.history, time).cumulative);
    if (after >= 1) return CERTAIN;
    return this.locations * Math.max(0, Math.log1p(-before) - Math.log1p(-after));
  }

  /** The first crossing once so much work is done, on through the work that comes before `until`. */
  private crossingFrom(done: number, until: number): number | null {
    if (!this.crossings.has(done)) this.crossings.set(done, this.findCrossing(done));
    const goesOn = (this.worked.at(done) ?? Infinity) < until;
    return this.crossings.get(done) ?? (goesOn ? this.crossingFrom(done + 1, until) : null);
  }

  /** When the limit is first reached between one piece of work and the next. As in a plan, the first flight is let by. */
  private findCrossing(done: number): number | null {
    const { point, serviceLife } = this.programme;
    const limit = this.programme.limit / limitSharers(point);
    const { stretches } = this.history;
    const start = done === 0 ? 0 : this.worked[done - 1] + point.flightHours;
    const end = Math.min(serviceLife, this.worked.at(done) ?? Infinity);
    const times = evenSteps(0, serviceLife, SURVEY_STEPS);
    for (const [i, whole] of stretches.entries()) {
      const stretch = whole.start < start ? stretchFrom(whole, start) : whole;
      const to = Math.min(end, stretches.at(i + 1)?.start ?? Infinity);
      if (to <= stretch.start) continue;
      const survey = new Survey(stretch, to, times, () => this.progress(1));
      const crossing = survey.firstReach('sfpof', limit, limit / point.flightHours);
      if (crossing !== null) return crossing;
    }
    return null;
  }
}
