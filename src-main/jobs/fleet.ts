import { podSchema } from '../../src-engine/distributions/schema';
import { fleetState } from '../../src-engine/fleet/fleet-state';
import { fleetForecast, forecastInput, spansOf } from '../../src-engine/fleet/forecast';
import type { FleetSettings } from '../../src-engine/fleet/logs';
import {
  isMustered,
  musterFleet,
  type LackingPoint,
  type Muster,
  type MusteredPoint,
} from '../../src-engine/fleet/muster';
import type { CountedPoint } from '../../src-engine/fleet/parts';
import { dueInput } from '../../src-engine/fleet/point-due';
import type { PointOutcome } from '../../src-engine/fleet/point-outcome';
import type { FleetForecast, FleetState } from '../../src-engine/fleet/state';
import { validate } from '../../src-engine/input/validation';
import type { Message } from '../../src-engine/messages/message';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import { FLEET_FORECAST_SLOT, FLEET_STATE_SLOT } from '../../src-shared/api';
import { controlPointsOf, isLeftOut, type ControlPoint } from '../../src-shared/project/control-points';
import { asDraft, withoutLabels } from '../../src-shared/project/drafts';
import { inputOf, resolveCase } from '../../src-shared/project/links';
import { fleetOf, type Project } from '../../src-shared/project/model';
import { outdatedIn } from '../../src-shared/project/outdated';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { notice } from '../../src-shared/translation';
import { currentWording } from '../language';
import { keyOf } from '../project/case-hash';
import type { Computing, Derived } from './derived';
import type { TaskInput, TaskOutput } from './engine/tasks';

/** The state so far is large, so it is told no more often than this. */
const TELLING_MS = 1000;

export const hasFleet = (project: Project): boolean => Object.keys(fleetOf(project).aircraft).length > 0;

const titleOf = ({ name }: ControlPoint): string => name || currentWording().t('titles.untitled');

function countedPoint(controlPoint: ControlPoint, project: Project): CountedPoint | LackingPoint {
  const [{ id: caseId, draft }] = controlPoint.sections;
  const names = { id: controlPoint.id, name: titleOf(controlPoint), caseId };
  const binding = asDraft(draft.damageTolerance).binding === true ? (['damageTolerance'] as const) : [];
  const parsed = validate(riskCaseSchema, withoutLabels(withoutSupplements(resolveCase(draft, project), ...binding)));
  if (!parsed.ok) return { ...names, problems: parsed.problems };
  const pods = Object.values(project.datasets)
    .filter(({ role }) => role === 'pod')
    .map((dataset) => [dataset.id, podSchema.safeParse(inputOf(dataset, parsed.value.units)).data] as const);
  return { ...names, point: parsed.value, pods: Object.fromEntries(pods) };
}

/** `settings` take the place of the project's own. */
export function musterOf(project: Project, asOf: string, settings: FleetSettings = {}): Muster {
  const counted = controlPointsOf(project).filter((point) => !isLeftOut(point));
  const points = counted.map((point) => countedPoint(point, project));
  return musterFleet(fleetOf(project), { ...project.settings.fleet, ...settings }, points, asOf);
}

/** Which typed rows and control points are left out, and which points rest on inputs that are stale or were not measured. */
function inputMessages(project: Project): Message[] {
  const { cases: outdated } = outdatedIn(project);
  const points = controlPointsOf(project);
  const counted = points.filter((point) => !isLeftOut(point));
  const flagged = counted.filter(({ sections }) => flaggedInputs(resolveCase(sections[0].draft, project)).length > 0);
  const rows = project.settings.logs?.unfinished?.length ?? 0;
  return [
    ...(rows > 0 ? [notice('warning', 'tails-rows-unfinished', { rows })] : []),
    ...counted.flatMap((point) =>
      (outdated[point.sections[0].id] ?? []).map(({ fitName: fit }) =>
        notice('warning', 'tails-stale', { title: titleOf(point), fit }),
      ),
    ),
    ...(flagged.length > 0 ? [notice('info', 'tails-not-measured', { titles: flagged.map(titleOf).join('; ') })] : []),
    ...points.filter(isLeftOut).map((point) => notice('info', 'tails-not-counted', { title: titleOf(point) })),
  ];
}

function withInputMessages<Value extends { messages: Message[] }>(value: Value, project: Project): Value {
  const all = [...value.messages, ...inputMessages(project)];
  const messages = (['error', 'warning', 'info'] as const).flatMap((level) =>
    all.filter((each) => each.level === level),
  );
  return { ...value, messages };
}

/** One task at each control point, each kept by itself. The outcomes are in the muster's order. */
async function atEachPoint<Name extends 'fleetDue' | 'fleetForecast'>(
  { all }: Computing,
  { points }: Muster,
  task: Name,
  inputOfPoint: (point: MusteredPoint) => TaskInput<Name>,
  onEach?: (soFar: PointOutcome<TaskOutput<Name>>[]) => void,
): Promise<PointOutcome<TaskOutput<Name>>[] | null> {
  const mustered = points.filter(isMustered);
  const parts = mustered.map((point): Derived<TaskOutput<Name>> => {
    const input = inputOfPoint(point);
    // The input's fields are in a fixed order, and sorting those of every month of every aircraft would be slow.
    const key = keyOf([task, JSON.stringify(input)]);
    return { slot: `${task}:${point.id}`, caseId: point.caseId, key, compute: ({ run }) => run(task, input) };
  });
  const outcomes = points.map((): PointOutcome<TaskOutput<Name>> => undefined);
  const complete = await all(parts, (outcome, i) => {
    outcomes[points.indexOf(mustered[i])] = outcome;
    onEach?.(outcomes);
  });
  return complete && outcomes;
}

interface Options {
  settings?: FleetSettings;
  /** Told the state so far while control points are being computed. */
  onAdvance?: (state: FleetState) => void;
}

/** The fleet on a day. Give it to the scheduler. */
export function fleetStateValue(
  project: Project,
  asOf: string,
  { settings, onAdvance }: Options = {},
): Derived<FleetState> {
  return {
    slot: FLEET_STATE_SLOT,
    key: keyOf([FLEET_STATE_SLOT, JSON.stringify([project, asOf, settings])]),
    transient: true,
    async compute(computing) {
      const muster = musterOf(project, asOf, settings);
      let told = performance.now();
      const outcomes = await atEachPoint(
        computing,
        muster,
        'fleetDue',
        (point) => dueInput(point, muster),
        (soFar) => {
          if (!onAdvance || performance.now() - told < TELLING_MS) return;
          const state = fleetState(muster, soFar);
          if (state.controlPoints.some((point) => point.state === 'computing'))
            onAdvance(withInputMessages(state, project));
          told = performance.now();
        },
      );
      return outcomes && withInputMessages(fleetState(muster, outcomes), project);
    },
  };
}

/** The fleet's coming years, from the entries up to a day. Give it to the scheduler. */
export function fleetForecastValue(project: Project, asOf: string, settings?: FleetSettings): Derived<FleetForecast> {
  return {
    slot: FLEET_FORECAST_SLOT,
    key: keyOf([FLEET_FORECAST_SLOT, JSON.stringify([project, asOf, settings])]),
    transient: true,
    async compute(computing) {
      const muster = musterOf(project, asOf, settings);
      const spans = spansOf(muster);
      const outcomes = await atEachPoint(computing, muster, 'fleetForecast', (point) => forecastInput(point, spans));
      return outcomes && withInputMessages(fleetForecast(muster, outcomes), project);
    },
  };
}
