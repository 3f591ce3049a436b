import { podSchema } from '../../distributions/schema';
import type { Draft } from '../../input/draft';
import type { Point } from '../../input/fields';
import { evenSteps } from '../../numerics/grid';
import { normalCdf, normalQuantile } from '../../numerics/normal';
import { podPicture } from '../../risk/pictures';
import { livesOf } from './lives';
import type { FleetProgrammePictures } from './result';
import { fleetProgrammeCaseSchema } from './schema';

/** Stand-ins for the fields that no picture shows, so that the others can be drawn before these are given. */
const unshown = { kind: 'fleet', serviceLife: 1, aircraft: 1, allowedProbability: 0.01 };
const anyPod = { type: 'ramp', from: 0, to: 0 };

export function fleetProgrammePictures(draft: Draft): FleetProgrammePictures {
  const pod = podSchema.safeParse(draft.pod).data;
  const { initialSize, criticalSize, logRate, normalLives } = draft;
  const shown = normalLives ? { normalLives } : { initialSize, criticalSize, logRate, pod: pod ?? anyPod };
  const fleet = fleetProgrammeCaseSchema.safeParse({ ...unshown, ...shown }).data;
  const pictures: FleetProgrammePictures = { pod: pod && podPicture(pod) };
  if (!fleet) return pictures;

  const { mean, sd, lifeAt, detectableAt } = livesOf(fleet);
  const critical = evenSteps(-3.5, 3, 80).map((z): Point => [lifeAt(mean + sd * z), normalCdf(z)]);
  const detectable = critical.map(([life, share]): Point => [detectableAt(life), share]);
  pictures.lives = { critical, ...((pod ?? normalLives) && { detectable }) };

  const [from, to] = [fleet.initialSize, fleet.criticalSize];
  if (from === undefined || to === undefined) return pictures;
  const curve = (share: number): Point[] =>
    evenSteps(0, 1, 60).map((part) => [part * lifeAt(mean + sd * normalQuantile(share)), from * (to / from) ** part]);
  return { ...pictures, growth: { median: curve(0.5), slow: curve(0.95), fast: curve(0.05), criticalSize: to } };
}
