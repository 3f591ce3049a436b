import type { Host } from '../host';
import { Engine } from '../jobs/engine';
import { forkEngine } from '../jobs/fork';

let start: Host['startEngine'] = forkEngine;

/** For a host that cannot fork Node. */
export function startEnginesWith(starter: Host['startEngine']): void {
  start = starter;
}

export function commandEngine(): Engine {
  return new Engine(start);
}
