import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { create } from 'zustand';
import type { FleetForecast, FleetState } from '../../src-engine/fleet/state';
import { FLEET_FORECAST_SLOT, FLEET_STATE_SLOT } from '../../src-shared/api';
import { fleetOf, type Project } from '../../src-shared/project/model';
import { today } from '../../src-shared/today';
import { api } from './api';
import { PAUSE_MS, stateOf, useDemanded, useInMessageField, type Demanded } from './on-demand';
import { useSession } from './session';

const DAY_CHECK_MS = 60_000;

interface Held extends Pick<Demanded<FleetState>, 'result' | 'state' | 'problems'> {
  path: string | null;
  /** What was last asked for, and what `result` is of. */
  asked: string | null;
  shown: string | null;
}

const nothing: Held = { path: null, asked: null, shown: null, result: null, state: 'absent', problems: [] };
const useHeld = create<Held>(() => nothing);

const serials = new WeakMap<Project, number>();
let projectsSeen = 0;

function followClock(tell: () => void): () => void {
  const timer = setInterval(tell, DAY_CHECK_MS);
  return () => clearInterval(timer);
}

function keyOf(project: Project, day: string): string | null {
  if (Object.keys(fleetOf(project).aircraft).length === 0) return null;
  if (!serials.has(project)) serials.set(project, ++projectsSeen);
  return `${serials.get(project)} ${day}`;
}

/** It changes with every edit and at midnight, and is `null` where the project has no aircraft. */
function useFleetKey(): string | null {
  const project = useSession((session) => session.project);
  const day = useSyncExternalStore(followClock, today);
  return useMemo(() => keyOf(project, day), [project, day]);
}

async function ask(path: string | null, key: string): Promise<void> {
  const held = useHeld.getState();
  if (held.asked === key) return;
  useHeld.setState({ ...(held.path === path ? held : nothing), path, asked: key, state: 'computing', problems: [] });
  const outcome = await api.fleetState();
  if (useHeld.getState().asked !== key) return;
  useHeld.setState({
    state: stateOf(outcome),
    problems: outcome.ok ? [] : outcome.problems,
    ...(outcome.ok && outcome.value && { result: outcome.value, shown: key }),
  });
}

export function receiveFleetSoFar(result: FleetState): void {
  const { state, asked } = useHeld.getState();
  if (state === 'computing') useHeld.setState({ result, shown: asked });
}

const retry = (): void => useHeld.setState({ asked: null });

/**
 * The fleet today, asked for once however many show it. While `state` is `computing`, `result` is either the one from
 * before the edit, and `stale`, or the state so far, in which some control points are still `computing`.
 */
export function useFleetState(): Demanded<FleetState> {
  const key = useFleetKey();
  const path = useSession((session) => session.path);
  const unsaved = useSession((session) => session.unsaved);
  const held = useHeld();
  const answered = held.asked === key;
  const result = key !== null && held.path === path ? held.result : null;
  const pause = result ? PAUSE_MS : 0;

  useEffect(() => {
    if (key === null || unsaved || answered) return;
    const timer = setTimeout(() => void ask(path, key), pause);
    return () => clearTimeout(timer);
  }, [path, key, unsaved, answered, pause]);

  return {
    result,
    stale: result !== null && held.shown !== key,
    state: key === null ? 'absent' : answered ? held.state : 'computing',
    problems: key !== null && answered ? held.problems : nothing.problems,
    slot: FLEET_STATE_SLOT,
    retry,
  };
}

/** Keeps what the fleet's state has to say in the message field, for the screen that shows it. */
export function useFleetMessages({ slot, result, problems, stale }: Demanded<FleetState>): void {
  useInMessageField(slot, result?.messages ?? nothing.problems, problems, stale);
}

/** It is computed only while something shows it. */
export function useFleetForecast(): Demanded<FleetForecast> {
  const unsaved = useSession((session) => session.unsaved);
  return useDemanded(FLEET_FORECAST_SLOT, useFleetKey(), !unsaved, () => api.fleetForecast());
}
