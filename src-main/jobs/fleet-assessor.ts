import type { Draft } from '../../src-engine/input/draft';
import { validate } from '../../src-engine/input/validation';
import { InputError, type Message } from '../../src-engine/messages/message';
import { criteriaSchema } from '../../src-engine/risk/criteria';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import { fleetOutlook, type CountedPoint } from '../../src-engine/fleet/outlook';
import type { FleetOutlook, Roster } from '../../src-engine/fleet/result';
import { fleetSlot, type Assessment } from '../../src-shared/api';
import { controlPointsOf, isLeftOut } from '../../src-shared/project/control-points';
import { withoutLabels } from '../../src-shared/project/drafts';
import { resolveCase } from '../../src-shared/project/links';
import type { Project } from '../../src-shared/project/model';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { notice, quote } from '../../src-shared/translation';
import { currentWording } from '../language';
import type { ProjectStore } from '../project/store';
import { refusal } from '../refusal';
import type { Assessor } from './assessor';
import type { JobBoard } from './job-board';
import type { OnDemand } from './on-demand';
import type { Within } from './within';

/** The project at one moment, so that an edit made during the work cannot mix two states of it. */
export interface Snapshot {
  project: Project;
  assessments: Record<string, Assessment>;
}

interface Member {
  id: string;
  name: string;
  serviceLife: number;
  /** Without its labels, so that renaming it computes nothing. */
  point: Draft;
}

/** The first section of each control point that has a result, and what must be said of them and of the others. */
function membersOf({ project, assessments }: Snapshot): { members: Member[]; messages: Message[] } {
  const members: Member[] = [];
  const messages: Message[] = [];
  for (const controlPoint of controlPointsOf(project)) {
    const { name, sections } = controlPoint;
    const [{ id, draft }] = sections;
    const { state, summary, outdated = [] } = assessments[id];
    const title = name || currentWording().t('titles.untitled');
    if (isLeftOut(controlPoint)) {
      messages.push(notice('info', 'tails-not-counted', { title }));
      continue;
    }
    if (state !== 'current' || summary?.kind !== 'risk') {
      messages.push(notice('warning', 'tails-left-out', { title }));
      continue;
    }
    const point = withoutLabels(withoutSupplements(resolveCase(draft, project)));
    members.push({ id, name: title, serviceLife: summary.serviceLife, point });
    messages.push(...outdated.map(({ fitName }) => notice('warning', 'tails-stale', { title, fit: fitName })));
  }
  const titles = members.filter(({ point }) => flaggedInputs(point).length > 0).map(({ name }) => name);
  if (titles.length > 0) messages.push(notice('info', 'tails-not-measured', { titles: titles.join('; ') }));
  return { members, messages };
}

/** Flies a table of tail numbers through the project's control points, each of which is computed and kept by itself. */
export class FleetAssessor {
  private running?: AbortController;

  constructor(
    private readonly store: ProjectStore,
    private readonly assessor: Assessor,
    private readonly onDemand: OnDemand,
    private readonly board: JobBoard,
  ) {}

  /** The outlook of one of the project's own tables. */
  async ofCase(caseId: string): Promise<FleetOutlook | null> {
    await this.assessor.settled();
    const { assessments } = this.assessor;
    if (!Object.hasOwn(assessments, caseId)) return null;
    const { state, problems } = assessments[caseId];
    if (state === 'incomplete' || state === 'failed') throw new InputError(problems);
    const roster = state === 'current' ? this.assessor.result(caseId) : null;
    return roster?.kind === 'tail-numbers' ? this.ofRoster(caseId, roster) : null;
  }

  /** As a job of its own, in place of any that is still running. `null` if it is cancelled or superseded. */
  ofRoster(id: string, roster: Roster): Promise<FleetOutlook | null> {
    this.stop();
    this.running = new AbortController();
    const job = this.board.start('compute', this.running, fleetSlot(id));
    const snapshot = { project: this.store.project, assessments: this.assessor.assessments };
    return this.within(job, id, roster, snapshot).finally(job.finish);
  }

  async within(job: Within, id: string, roster: Roster, snapshot: Snapshot): Promise<FleetOutlook | null> {
    const { members, messages } = membersOf(snapshot);
    if (members.length === 0) throw refusal('tails-no-points');
    const criteria = validate(criteriaSchema, snapshot.project.settings.criteria);
    if (!criteria.ok) throw refusal('tails-no-criteria');
    const usage = {
      aircraft: roster.aircraft.map(({ hoursFlown, hoursPerYear, severity }) => ({
        hoursFlown,
        hoursPerYear,
        severity,
      })),
      years: roster.years,
      serviceLife: Math.min(...members.map(({ serviceLife }) => serviceLife)),
    };

    let done = 0;
    const results = await Promise.all(
      members.map(({ id: pointId, point }) => {
        let own = 0;
        const onProgress = (share: number): void => {
          [done, own] = [done + share - own, share];
          job.onProgress(done / members.length);
        };
        const input = { kind: 'tail-risk', point, ...usage };
        return this.onDemand
          .tailRisk(`${fleetSlot(id)}:${pointId}`, input, { signal: job.signal, onProgress })
          .finally(() => onProgress(1));
      }),
    );
    const counted = members.flatMap(({ name, serviceLife }, i): CountedPoint[] => {
      const result = results[i];
      return result ? [{ name, serviceLife, result }] : [];
    });
    if (counted.length < members.length) return null;

    const remarks = counted.flatMap(({ name: title, result }) =>
      result.messages.map((said) => notice(said.level, 'tails-about-point', { title, ...quote('text', said) })),
    );
    const outlook = fleetOutlook(roster, counted, criteria.value);
    return { ...outlook, messages: [...messages, ...remarks, ...outlook.messages] };
  }

  stop(): void {
    this.running?.abort();
  }
}
