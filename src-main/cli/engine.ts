import type { Host } from '../host';
import { Engine } from '../jobs/engine/engine';
import { forkEngine } from '../jobs/engine/fork';

let start: Host['startEngine'] = forkEngine;

/** For a host that cannot fork Node. */
export function startEnginesWith(starter: Host['startEngine']): void {
  start = starter;
}

export function commandEngine(): Engine {
  return new Engine(start);
}
