import { message, type Message } from '../messages/message';
import { poissonAtLeast } from '../numerics/poisson';
import { sum } from '../numerics/statistics';
import { noProgress, type Progress } from '../progress';
import { defaultCriteria, limitSharers } from '../risk/criteria';
import { loadingOf } from '../risk/life/events';
import type { RiskCase } from '../risk/schema';
import { PartOutlook } from './outlook';
import { Posterior, priorSpeed, type Evidence } from './posterior';
import { judgeRecord, oversizeMessages, recordsOf, weighted, type LocationRecord } from './records';
import type { Findings, LearntFleet, Outlook, Speed } from './result';
import type { PartRecord } from './schema';
import { Belief } from './solver/belief';
import { Model } from './solver/model';
import { Stage } from './solver/stage';

const RARE_FINDINGS = 0.01;
const FAR_SDS = 3;

/** The share of the unfailed in which each inspection with an outcome was expected to find a crack, summed. */
function expectedOf({ past, count }: LocationRecord, weights: Float64Array): number {
  const shares = past.map(({ event, stage: { last } }) => {
    if (event.type !== 'inspection' || !event.findings || !last?.found) return 0;
    const unfailed = weighted(weights, last.before.unfailedAt(event.time));
    return unfailed && Math.min(1, weighted(weights, last.found) / unfailed);
  });
  return count * sum(shares);
}

function* readingMessages(
  { growthUncertainty = 0 }: RiskCase,
  findings: Findings,
  { median }: Speed,
): Generator<Message> {
  const path = ['point', 'growthUncertainty'];
  const sds = Math.abs(Math.log(median)) / growthUncertainty;
  if (growthUncertainty === 0 && findings.probability < RARE_FINDINGS)
    yield message('warning', 'findings-conflict', { ...findings }, path);
  if (sds > FAR_SDS) yield message('warning', 'speed-conflict', { median, sds }, path);
  yield message('info', 'findings-read-as-speed');
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/**
 * What the records of all the parts teach of one control point's speed of growth, and the time ahead of each part.
 * A part's `tail` only names it in messages. Throws an `InputError` for a record that the model finds impossible.
 */
export function learnFleet(
  point: RiskCase,
  parts: (PartRecord & { tail?: string })[],
  progress: Progress = noProgress,
): LearntFleet {
  const { growthUncertainty = 0, growthScatter = 0, criteria = defaultCriteria } = point;
  const stresses = parts.flatMap(({ usage = [] }) => usage.map((period) => loadingOf(point, period).maxStress));
  const model = new Model(point, stresses);
  const { lattice } = model;
  const entry = Stage.atEntry(model);
  const [prior, scattered] = [lattice.normal(lattice.sd), lattice.normal(growthScatter)];

  const evidence = new Map<Stage, Evidence>();
  const messages = new Map<string, Message>();
  let expected = 0;
  const solved = parts.map((part, row) => {
    progress(row / parts.length);
    const { flown, tail = String(row + 1) } = part;
    const { records, ahead } = recordsOf(entry, part);
    const warnings = oversizeMessages(entry, part, row, tail);
    const locations = records.map((record) => {
      const { stage, count } = record;
      warnings.push(...judgeRecord(record, prior, row, tail));
      expected += expectedOf(record, scattered);
      const mass = stage.unfailedAt(flown);
      const own = evidence.get(stage) ?? { count: 0, masses: prior.map((_, place) => mass.at(place)) };
      own.count += count;
      evidence.set(stage, own);
      return { ...record, own };
    });
    for (const warning of warnings) messages.set(JSON.stringify([warning.code, warning.path]), warning);
    return { flown, ahead, locations };
  });

  const posterior =
    growthUncertainty > 0 && new Posterior(lattice, growthUncertainty, growthScatter, [...evidence.values()]);
  const beliefs = new Map<Evidence, Record<'learnt' | 'alone', () => Belief>>();
  const beliefsOf = (own: Evidence): Record<'learnt' | 'alone', () => Belief> => {
    const alone = once(() => new Belief(prior, own.masses));
    const learnt = posterior ? once(() => new Belief(posterior.weightsFor(own), own.masses)) : alone;
    const known = beliefs.get(own) ?? { learnt, alone };
    beliefs.set(own, known);
    return known;
  };
  const limit = criteria.sfpof.acceptable / limitSharers(point);
  const observed = sum(
    parts.flatMap(({ inspections = [] }) => inspections.map(({ findings = [] }) => findings.length)),
  );
  const findings = { observed, expected, probability: poissonAtLeast(observed, expected) };
  const before = priorSpeed(growthUncertainty);
  const after = posterior ? posterior.speed() : before;
  return {
    limit,
    findings,
    before,
    after,
    parts: solved.map(({ flown, ahead, locations }) => {
      const since = (time: number, view: 'learnt' | 'alone'): Outlook => {
        const [{ past: events }] = locations;
        const acted = events.filter(({ event }) => event.time <= time).length;
        const like = locations.map(({ past, count, own }) => ({
          stage: acted > 0 ? past[acted - 1].stage : entry,
          count,
          belief: beliefsOf(own)[view],
        }));
        return new PartOutlook(model, limit, time, like, [...events.slice(acted).map(({ event }) => event), ...ahead]);
      };
      return { learnt: since(flown, 'learnt'), alone: since(flown, 'alone'), since };
    }),
    messages: [...messages.values(), ...readingMessages(point, findings, after)],
  };
}
