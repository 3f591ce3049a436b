import { setImmediate } from 'node:timers/promises';
import type { AircraftTotal } from '../../src-engine/aircraft/total';
import { hasTimeAhead, traceOf, type Trace } from '../../src-engine/aircraft/trace';
import type { Draft } from '../../src-engine/input/draft';
import { uncertainInputMessages } from '../../src-engine/input/uncertain-inputs';
import { parse } from '../../src-engine/input/validation';
import { criteriaSchema } from '../../src-engine/risk/criteria';
import { decisionOf } from '../../src-engine/risk/decision';
import { AIRCRAFT_SLOT, type AircraftRisk } from '../../src-shared/results/aircraft';
import { controlPointsOf, isLeftOut } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { currentWording } from '../language';
import { keyOf } from '../project/case-hash';
import { withUncertainTies } from '../project/uncertain-ties';
import type { AssessedProject } from './assessed-project';
import type { Derived } from './derived';
import type { Within } from './within';

/** So many results are read between two turns of the event loop. */
const READ_AT_ONCE = 25;

/** A control point is due sooner than the total only by more than the total's interpolation can explain. */
const SOONER = 0.999;

interface Part {
  hash: string;
  flightHours: number;
}

/** What the project keeps. `coarse` holds the places of the parts that could not be counted. */
interface Kept {
  total: AircraftTotal | null;
  coarse: number[];
}

/** Those of the latest total, by hash, so that after an edit only one result is read. */
let latestTraces = new Map<string, Trace | null>();

/** The sum of stored results. It is keyed by their hashes, and solves none again. */
function totalValue(parts: Part[], criteria: Draft): Derived<Kept> {
  return {
    slot: AIRCRAFT_SLOT,
    key: keyOf(['aircraft', parts, criteria]),
    async compute({ run, store, signal }) {
      const checked = parse(criteriaSchema, criteria);
      const read = new Map<string, Trace | null>();
      for (const [i, { hash, flightHours }] of parts.entries()) {
        if (i % READ_AT_ONCE === 0) await setImmediate();
        if (signal.aborted) return null;
        let trace = latestTraces.get(hash);
        if (trace === undefined) {
          const result = store.results.result(hash);
          // Edits made meanwhile may have pushed it out of the project.
          if (result?.kind !== 'risk') return null;
          trace = traceOf(result, flightHours);
        }
        read.set(hash, trace);
      }
      latestTraces = read;
      const traces = parts.flatMap(({ hash }) => read.get(hash) ?? []);
      const coarse = parts.flatMap(({ hash }, i) => (read.get(hash) ? [] : i));
      if (traces.length === 0 || !hasTimeAhead(traces)) return { total: null, coarse };
      const total = await run('aircraft', { traces, criteria: checked });
      return total && { total, coarse };
    },
  };
}

/** The total of the control points that have a current result. `null` if it is cancelled or superseded. */
export async function aircraftRisk(
  { store, assessor, scheduler }: AssessedProject,
  within?: Within,
): Promise<AircraftRisk | null> {
  const { project, assessments } = assessor.snapshot;
  const points = controlPointsOf(project);
  const titleOf = (name: string): string => name || currentWording().t('titles.untitled');
  const leftOut = points
    .filter(isLeftOut)
    .map(({ name, sections }) => ({ caseId: sections[0].id, name: titleOf(name) }));
  const members = points
    .filter((point) => !isLeftOut(point))
    .map(({ name, sections: [{ id, draft }] }) => {
      const { state, resultHash, summary, outdated } = assessments[id];
      const risk = summary?.kind === 'risk' ? summary : null;
      return {
        member: { caseId: id, name: titleOf(name) },
        draft,
        due: risk ? decisionOf(risk).time : Infinity,
        hash: state === 'current' ? resultHash : null,
        standing: {
          serviceLife: risk?.serviceLife ?? 0,
          ...(risk?.flown && { flown: risk.flown }),
          planned: Boolean(risk?.plan?.times.length),
          stale: outdated !== undefined,
        },
      };
    });
  const current = members.flatMap(({ hash, ...rest }) => (hash ? { ...rest, hash } : []));
  const parts = current.map(({ hash, draft }) => ({ hash, flightHours: Number(draft.flightHours) }));
  const kept: Kept | null =
    parts.length > 0
      ? await scheduler.get(totalValue(parts, project.settings.criteria), within)
      : { total: null, coarse: [] };
  if (!kept) return null;

  const counted = current.filter((_, i) => !kept.coarse.includes(i));
  const inputs = counted.map(({ draft }) =>
    withUncertainTies(resolveCase(draft, project), { project, results: store.results }),
  );
  const flagged = inputs.flatMap(flaggedInputs);
  const uncertain = counted.filter((_, i) => uncertainInputMessages(inputs[i]).length > 0).map(({ member }) => member);
  const totalDue = kept.total ? decisionOf(kept.total).time : 0;
  const sooner = counted.filter(({ due }) => due < SOONER * totalDue).map(({ member }) => member);
  return {
    total: kept.total,
    ...(leftOut.length > 0 && { leftOut }),
    ...(uncertain.length > 0 && { uncertain }),
    ...(sooner.length > 0 && { sooner }),
    counted: counted.map(({ member, standing }) => ({ ...member, ...standing })),
    lacking: [
      ...members.filter(({ hash }) => !hash).map(({ member }) => ({ ...member, reason: 'noResult' as const })),
      ...kept.coarse.map((i) => ({ ...current[i].member, reason: 'coarse' as const })),
    ],
    inputStatuses: [...new Set(flagged.map(({ status }) => status))].sort(),
    messages: [],
  };
}
