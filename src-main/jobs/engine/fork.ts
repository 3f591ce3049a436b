import { fork } from 'node:child_process';
import type { EngineProcess } from '../../host';

/** Starts the engine as a child of plain Node. */
export function forkEngine(script: string): EngineProcess {
  const child = fork(script, {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  return {
    send: (message) => void child.send(message as object),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void ended.then(listener),
    kill: () => void child.kill(),
  };
}
