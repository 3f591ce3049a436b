import { gaussRule } from '../../numerics/gauss';
import { breaksWithin, evenSteps } from '../../numerics/grid';
import { normalCdf, normalDensity } from '../../numerics/normal';
import { firstIndex, segmentAt } from '../../numerics/search';
import type { Lives } from './lives';

const ORDER = 5;
const { nodes: NODES, weights: WEIGHTS } = gaussRule(ORDER);
/** The widest panel, in sd of the life's place, and the score beyond which lives are too rare to count. */
const WIDEST = 0.4;
const RARE = 13;
/** A hazard that nothing outlasts. It keeps sums finite. */
const CERTAIN = 700;

function legendre(x: number): number[] {
  const values = [1, x];
  for (let n = 2; n <= ORDER; n++) values.push(((2 * n - 1) * x * values[n - 1] - (n - 1) * values[n - 2]) / n);
  return values;
}

const AT_NODES = Array.from(NODES, legendre);

/**
 * The share of each node's Gauss weight that integrates the polynomial through a panel's nodes from −1 to `x`. It
 * follows from the Legendre series, whose terms integrate to differences of their neighbours.
 */
function partialWeights(x: number, weights: Float64Array, at: number): void {
  const end = legendre(x);
  for (let i = 0; i < ORDER; i++) {
    let sum = x + 1;
    for (let n = 1; n < ORDER; n++) sum += AT_NODES[i][n] * (end[n + 1] - end[n - 1]);
    weights[at + i] = sum / 2;
  }
}

/** What ends an aircraft's wait, as two cumulative hazards: its failure, and the finding of its crack. */
export interface Hazards {
  /** The hazard of failure up to each of the readings' times. */
  failure: Float64Array;
  /** The same up to the end of the service life. */
  lifelong: number;
  /** The hazard of a finding at each inspection. */
  findings: Float64Array;
}

/** One aircraft under one schedule, tabulated over its life so that it can be read for any mean. */
export class Aircraft {
  private readonly breaks: number[];
  private readonly places: Float64Array;
  /** For each panel, the number of inspections before its lives end. */
  private readonly stretchOf: Int32Array;
  /** For each node, the chance that all those inspections miss; for each inspection and node, that it is the first to find. */
  private readonly unseen: Float64Array;
  private readonly firstFinding: Float64Array[];
  private readonly readingPanels: Int32Array;
  private readonly readingWeights: Float64Array;

  /** `readings` are own hours within the service life. The table serves means from `lowestMean` up. */
  constructor(
    private readonly lives: Lives,
    private readonly serviceLife: number,
    times: number[],
    readings: Float64Array,
    lowestMean: number,
  ) {
    const { placeOf, lifeAt, sd } = lives;
    const end = placeOf(serviceLife);
    const start = Math.max(placeOf(0), Math.min(lowestMean - 9 * sd, placeOf(times.at(0) ?? serviceLife) - sd));
    const corners = [...times, ...times.flatMap(lives.corners)].map(placeOf);
    this.breaks = breaksWithin(start, end, [
      ...evenSteps(start, end, Math.ceil((end - start) / (WIDEST * sd))),
      ...corners,
    ]);

    const count = this.breaks.length - 1;
    this.places = new Float64Array(count * ORDER);
    this.unseen = new Float64Array(count * ORDER);
    this.stretchOf = new Int32Array(count);
    this.firstFinding = times.map(() => new Float64Array(count * ORDER));
    for (let panel = 0; panel < count; panel++) {
      const [from, to] = [this.breaks[panel], this.breaks[panel + 1]];
      const stretch = firstIndex(times.length, (i) => times[i] > lifeAt((from + to) / 2));
      this.stretchOf[panel] = stretch;
      for (let i = 0, node = panel * ORDER; i < ORDER; i++, node++) {
        this.places[node] = from + ((to - from) * (1 + NODES[i])) / 2;
        const life = lifeAt(this.places[node]);
        let unseen = 1;
        for (let inspection = 0; inspection < stretch; inspection++) {
          const missed = lives.missed(times[inspection], life);
          this.firstFinding[inspection][node] = unseen * (1 - missed);
          unseen *= missed;
        }
        this.unseen[node] = unseen;
      }
    }

    this.readingPanels = new Int32Array(readings.length);
    this.readingWeights = new Float64Array(readings.length * ORDER);
    readings.forEach((time, reading) => {
      const place = Math.max(start, placeOf(time));
      const panel = segmentAt(this.breaks, place);
      this.readingPanels[reading] = panel;
      const x = (2 * (place - this.breaks[panel])) / (this.breaks[panel + 1] - this.breaks[panel]) - 1;
      partialWeights(x, this.readingWeights, reading * ORDER);
    });
  }

  hazards(mean: number): Hazards {
    const { breaks, places, unseen, stretchOf, firstFinding, readingPanels, readingWeights } = this;
    const { sd, placeOf } = this.lives;
    const count = stretchOf.length;
    const from = segmentAt(breaks, mean - RARE * sd) * ORDER;
    const to = (segmentAt(breaks, mean + RARE * sd) + 1) * ORDER;

    const masses = new Float64Array(places.length);
    const failures = new Float64Array(count);
    for (let node = from; node < to; node++) {
      const panel = Math.floor(node / ORDER);
      const width = (breaks[panel + 1] - breaks[panel]) / (2 * sd);
      masses[node] = width * WEIGHTS[node % ORDER] * normalDensity((places[node] - mean) / sd);
      failures[panel] += masses[node] * unseen[node];
    }
    const found = Float64Array.from(firstFinding, (chances) => {
      let sum = 0;
      for (let node = from; node < to; node++) sum += masses[node] * chances[node];
      return sum;
    });

    // Backwards from the end of the life, the chance of still waiting is a sum of positive terms, and so stays exact.
    const waiting = new Float64Array(count);
    const findings = new Float64Array(found.length);
    const hazardOf = (ended: number, left: number): number =>
      ended > 0 ? Math.min(CERTAIN, Math.log1p(ended / left)) : 0;
    const panelHazards = new Float64Array(count);
    let left = normalCdf((mean - placeOf(this.serviceLife)) / sd);
    for (let panel = count - 1; panel >= 0; panel--) {
      panelHazards[panel] = hazardOf(failures[panel], left);
      left += failures[panel];
      waiting[panel] = left;
      for (let inspection = stretchOf[panel] - 1; inspection >= (panel > 0 ? stretchOf[panel - 1] : 0); inspection--) {
        findings[inspection] = hazardOf(found[inspection], left);
        left += found[inspection];
      }
    }

    const before = new Float64Array(count + 1);
    before[0] = hazardOf(normalCdf((breaks[0] - mean) / sd), left);
    for (let panel = 0; panel < count; panel++) before[panel + 1] = before[panel] + panelHazards[panel];
    const failure = new Float64Array(readingPanels.length);
    for (let reading = 0; reading < failure.length; reading++) {
      const panel = readingPanels[reading];
      let part = 0;
      for (let i = 0, node = panel * ORDER; i < ORDER; i++, node++) {
        part += masses[node] * unseen[node] * readingWeights[reading * ORDER + i];
      }
      failure[reading] =
        before[panel] + Math.min(panelHazards[panel], hazardOf(part, Math.max(0, waiting[panel] - part)));
    }
    return { failure, lifelong: before[count], findings };
  }
}
