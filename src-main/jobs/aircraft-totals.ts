import { setImmediate } from 'node:timers/promises';
import type { AircraftTotal } from '../../src-engine/aircraft/total';
import { hasTimeAhead, traceOf, type Trace } from '../../src-engine/aircraft/trace';
import { uncertainInputMessages } from '../../src-engine/input/uncertain-inputs';
import { parse } from '../../src-engine/input/validation';
import { criteriaSchema, type Criteria } from '../../src-engine/risk/criteria';
import { decisionOf } from '../../src-engine/risk/decision';
import { AIRCRAFT_SLOT, type AircraftRisk } from '../../src-shared/results/aircraft';
import type { Assessment } from '../../src-shared/api';
import { controlPointsOf, isLeftOut } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import type { Project } from '../../src-shared/project/model';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { currentWording } from '../language';
import type { ResultCache } from '../project/result-cache';
import { withUncertainTies } from '../project/uncertain-ties';
import type { Engine, RunOptions } from './engine/engine';
import type { OnDemand } from './on-demand';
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

/** Sums the stored results of a project's control points. The sum is kept by their hashes, and solves none again. */
export class AircraftTotals {
  /** Those of the latest total, by hash, so that after an edit only one result is read. */
  private traces = new Map<string, Trace | null>();

  constructor(
    private readonly results: ResultCache,
    private readonly onDemand: OnDemand,
    private readonly engine: Engine,
  ) {}

  /** `null` if it is cancelled or superseded. */
  async of(project: Project, assessments: Record<string, Assessment>, within?: Within): Promise<AircraftRisk | null> {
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
    const { criteria } = project.settings;
    const run = (_: unknown, options: RunOptions): Promise<Kept | null> =>
      this.sum(parts, parse(criteriaSchema, criteria), options);
    const input = { kind: 'aircraft', parts, criteria };
    const kept: Kept | null =
      parts.length > 0
        ? await this.onDemand.meet({ slot: AIRCRAFT_SLOT, input, run }, within)
        : { total: null, coarse: [] };
    if (!kept) return null;

    const counted = current.filter((_, i) => !kept.coarse.includes(i));
    const inputs = counted.map(({ draft }) =>
      withUncertainTies(resolveCase(draft, project), { project, results: this.results }),
    );
    const flagged = inputs.flatMap(flaggedInputs);
    const uncertain = counted
      .filter((_, i) => uncertainInputMessages(inputs[i]).length > 0)
      .map(({ member }) => member);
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

  private async sum(parts: Part[], criteria: Criteria, options: RunOptions): Promise<Kept | null> {
    const read = new Map<string, Trace | null>();
    for (const [i, { hash, flightHours }] of parts.entries()) {
      if (i % READ_AT_ONCE === 0) await setImmediate();
      if (options.signal?.aborted) return null;
      let trace = this.traces.get(hash);
      if (trace === undefined) {
        const result = this.results.result(hash);
        // Edits made meanwhile may have pushed it out of the project.
        if (result?.kind !== 'risk') return null;
        trace = traceOf(result, flightHours);
      }
      read.set(hash, trace);
    }
    this.traces = read;
    const traces = parts.flatMap(({ hash }) => read.get(hash) ?? []);
    const coarse = parts.flatMap(({ hash }, i) => (read.get(hash) ? [] : i));
    if (traces.length === 0 || !hasTimeAhead(traces)) return { total: null, coarse };
    const total = await this.engine.run('aircraft', { traces, criteria }, options);
    return total && { total, coarse };
  }
}
