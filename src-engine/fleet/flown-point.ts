import { spedUp } from '../fracture/growth';
import { evenSteps } from '../numerics/grid';
import { firstIndex } from '../numerics/search';
import type { Progress } from '../progress';
import { limitSharers } from '../risk/criteria';
import { riskAt, stretchFrom, type History } from '../risk/history';
import { quickHistory } from '../risk/quick-history';
import type { InspectionResult } from '../risk/result';
import type { RiskCase } from '../risk/schema';
import { Survey } from '../risk/survey';
import type { Due, PointYear, Risk } from './result';
import { combinedRisk } from './totals';

const SURVEY_STEPS = 100;

/** A hazard that nothing survives. Unlike infinity, it can be stored. */
const CERTAIN = 1000;

/** What is the same for every aircraft at a control point. */
export interface Programme {
  /** With its listed inspections, and no plan. */
  point: RiskCase;
  /** The times of a plan that is not adopted. */
  planned: number[];
  /** As it is stated, before it is shared among locations. */
  limit: number;
  serviceLife: number;
}

/** A control point solved at one usage severity, for all the aircraft that have it. */
export class FlownPoint {
  private readonly history: History;
  private readonly inspections: InspectionResult[];
  private readonly listed: number[];
  private readonly locations: number;
  private readonly crossings = new Map<number, number | null>();

  constructor(
    private readonly programme: Programme,
    severity: number,
    private readonly progress: Progress,
  ) {
    const { point } = programme;
    const history = quickHistory({ ...point, growth: spedUp(point.growth, severity) }, progress);
    this.history = history;
    this.inspections = history.inspections();
    this.listed = this.inspections.map(({ time }) => time);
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
    const crossing = this.crossingAfter(done);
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

  private crossingAfter(inspections: number): number | null {
    if (!this.crossings.has(inspections)) this.crossings.set(inspections, this.findCrossing(inspections));
    return this.crossings.get(inspections) ?? null;
  }

  /** When the limit is first reached between an inspection and the next. As in a plan, the first flight is let by. */
  private findCrossing(inspections: number): number | null {
    const { point, serviceLife } = this.programme;
    const limit = this.programme.limit / limitSharers(point);
    const { stretches } = this.history;
    const since = inspections === 0 ? 0 : this.listed[inspections - 1];
    const whole = stretches[firstIndex(stretches.length, (i) => stretches[i].start > since) - 1];
    const stretch = inspections === 0 ? whole : stretchFrom(whole, whole.start + point.flightHours);
    const end = Math.min(serviceLife, this.listed.at(inspections) ?? Infinity);
    if (end <= stretch.start) return null;
    const survey = new Survey(stretch, end, evenSteps(0, serviceLife, SURVEY_STEPS), () => this.progress(1));
    return survey.firstReach('sfpof', limit, limit / point.flightHours);
  }
}
