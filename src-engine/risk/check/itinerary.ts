import { detection, type Detection } from '../../distributions/pod';
import type { Flaw, Gumbel } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import { normalDensity } from '../../numerics/normal';
import { eventsOf, loadingOf, type LifeEvent } from '../life/events';
import { DEFAULT_SIZING_ERROR } from '../life/schema';
import { structuresOf } from '../life/structures';
import type { RiskCase } from '../schema';
import { flawSampler, type Sampler } from './draws';
import { loadHazard, type LoadHazard } from './load-hazard';

/** A configuration of the structure, as a simulated crack meets it. */
export interface Site {
  crack: Crack;
  hazard: LoadHazard;
  /** By rising size: the place in the list of origins of what a found crack becomes. */
  repairs: { upTo: number; origin: number }[];
}

/** Where a new crack starts, and from which flaws. */
export interface Origin {
  site: Site;
  flaw: Sampler;
}

/** What a life does at a stop. `pass` is nothing: F is read there, or the usage changes. */
export type Act =
  | { type: 'pass' | 'flown' }
  | { type: 'inspect' | 'clear'; detection: Detection }
  | { type: 'find'; detection: Detection; measured?: number; likelihood: (size: number) => number }
  | { type: 'replace'; origin: number }
  | { type: 'move'; site: Site };

/** A moment of a life, with the flying that leads to it from the stop before. */
export interface Stop {
  time: number;
  hours: number;
  severity: number;
  maxStress: Gumbel;
  act: Act;
}

export interface Itinerary {
  /** The first is the structure as built. */
  origins: Origin[];
  stops: Stop[];
  /** The stop at which F is read for each of the times. */
  readings: number[];
  /** The stop from which F counts, or −1 where nothing is known of the location. */
  flown: number;
}

function inspectionAct(event: LifeEvent & { type: 'inspection' }, sizingError: number): Act {
  const { pod, probability, findings } = event;
  const chance = { detection: detection(pod, probability) };
  if (!findings?.length) return { type: findings ? 'clear' : 'inspect', ...chance };
  const [{ size: measured }] = findings;
  const likelihood = (size: number): number =>
    measured === undefined ? 1 : normalDensity(Math.log(measured / size) / sizingError) / sizingError;
  return { type: 'find', ...chance, measured, likelihood };
}

/** All that happens to a location up to the last of these times, and to the end of its record. */
export function itineraryOf(input: RiskCase, times: number[]): Itinerary {
  const structures = structuresOf(input);
  const sites = structures.map(({ crack }): Site => ({ crack, hazard: loadHazard(input, crack), repairs: [] }));
  const starts: { to: number; flaw: Flaw }[] = [];
  const originOf = (to: number, flaw = structures[to].born.flaw): number => {
    const known = starts.findIndex((each) => each.to === to && each.flaw === flaw);
    return known < 0 ? starts.push({ to, flaw }) - 1 : known;
  };
  originOf(0);
  structures.forEach(({ renewals }, i) => {
    sites[i].repairs = renewals.map(({ upTo, to, flaw }) => ({ upTo, origin: originOf(to, flaw) }));
  });
  const actOf = (event?: LifeEvent): Act => {
    if (event?.type === 'inspection') return inspectionAct(event, input.sizingError ?? DEFAULT_SIZING_ERROR);
    if (event?.type !== 'modification') return { type: event?.type === 'flown' ? 'flown' : 'pass' };
    const to = structures.findIndex(({ name }) => name === event.to);
    return event.cracks === 'kept' ? { type: 'move', site: sites[to] } : { type: 'replace', origin: originOf(to) };
  };

  const events = eventsOf(input);
  const end = Math.max(...times, events.find(({ type }) => type === 'flown')?.time ?? 0);
  // The sort is stable, so F at an event's time is read just before it.
  const moments: { time: number; reading?: number; event?: LifeEvent }[] = [
    ...times.map((time, reading) => ({ time, reading })),
    ...events.filter(({ time }) => time <= end).map((event) => ({ time: event.time, event })),
  ].sort((a, b) => a.time - b.time);
  const readings: number[] = [];
  let loading = loadingOf(input);
  const stops = moments.map(({ time, reading, event }, i): Stop => {
    const { severity, maxStress } = loading;
    if (event?.type === 'usage') loading = event;
    if (reading !== undefined) readings[reading] = i;
    return { time, hours: time - (i > 0 ? moments[i - 1].time : 0), severity, maxStress, act: actOf(event) };
  });
  return {
    origins: starts.map(({ to, flaw }) => ({ site: sites[to], flaw: flawSampler(flaw) })),
    stops,
    readings,
    flown: stops.findIndex(({ act }) => act.type === 'flown'),
  };
}
