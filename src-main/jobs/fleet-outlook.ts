import type { Draft } from '../../src-engine/input/draft';
import { validate } from '../../src-engine/input/validation';
import { InputError, type Message } from '../../src-engine/messages/message';
import { criteriaSchema } from '../../src-engine/risk/criteria';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import { fleetOutlook, type CountedPoint } from '../../src-engine/fleet/outlook/outlook';
import type { FleetOutlook, Roster } from '../../src-engine/fleet/result';
import { controlPointsOf, isLeftOut } from '../../src-shared/project/control-points';
import { withoutLabels } from '../../src-shared/project/drafts';
import { resolveCase } from '../../src-shared/project/links';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { notice, quote } from '../../src-shared/translation';
import { currentWording } from '../language';
import { keyOf } from '../project/case-hash';
import { refusal } from '../refusal';
import type { Snapshot } from './assessor';
import { taskValue, type Derived } from './derived';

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

/** Flies a table of tail numbers through the control points: for `assess --fleet`, and to verify a report that printed one. */
export function outlookValue(id: string, roster: Roster, snapshot: Snapshot): Derived<FleetOutlook> {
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

  const parts = members.map(({ id: caseId, point }) =>
    taskValue({ slot: `tail-risk:${caseId}`, caseId }, 'tailRisk', { kind: 'tail-risk', point, ...usage }),
  );
  return {
    slot: `tail-numbers:${id}`,
    key: keyOf(['outlook', roster, members, messages, criteria.value]),
    transient: true,
    async compute({ all }) {
      const outcomes = await all(parts);
      if (!outcomes) return null;
      const counted = outcomes.map((outcome, i): CountedPoint => {
        if (!outcome.ok) throw new InputError(outcome.problems);
        return { name: members[i].name, serviceLife: members[i].serviceLife, result: outcome.value };
      });
      const remarks = counted.flatMap(({ name: title, result }) =>
        result.messages.map((said) => notice(said.level, 'tails-about-point', { title, ...quote('text', said) })),
      );
      const outlook = fleetOutlook(roster, counted, criteria.value);
      return { ...outlook, messages: [...messages, ...remarks, ...outlook.messages] };
    },
  };
}
