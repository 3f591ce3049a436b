import { utilityProcess } from 'electron';
import type { EngineProcess } from '../host';

export function startEngine(script: string): EngineProcess {
  const child = utilityProcess.fork(script, [], { serviceName: 'Longeron engine' });
  const spawned = new Promise<void>((resolve) => child.once('spawn', resolve));
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('exit', () => listener()),
    // A utility process cannot be killed before it has spawned.
    kill: () => void (child.kill() || spawned.then(() => child.kill())),
  };
}
