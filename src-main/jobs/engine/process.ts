import { cpus } from 'node:os';
import { join } from 'node:path';
import type { EngineReply, EngineRequest } from './protocol';
import { WorkerPool } from './worker-pool';

interface Parent {
  send: (reply: EngineReply) => void;
  listen: (listener: (request: EngineRequest) => void) => void;
}

/** The port of an Electron utility process. */
interface ParentPort {
  postMessage(reply: EngineReply): void;
  on(event: 'message', listener: (event: { data: EngineRequest }) => void): void;
}

function findParent(): Parent {
  const { parentPort } = process as { parentPort?: ParentPort };
  if (parentPort) {
    return {
      send: (reply) => parentPort.postMessage(reply),
      listen: (listener) => parentPort.on('message', ({ data }) => listener(data)),
    };
  }
  // A forked engine would otherwise outlive a parent that was killed.
  const leave = (): never => process.exit();
  process.on('disconnect', leave).on('error', leave);
  return { send: (reply) => void process.send?.(reply), listen: (listener) => void process.on('message', listener) };
}

const parent = findParent();
const batchWorkers = cpus().length > 2 ? 2 : 1;
const pool = new WorkerPool(
  { script: join(__dirname, 'engine-worker.cjs'), workers: batchWorkers + 2, batchWorkers, graceMs: 500 },
  parent.send,
);
parent.listen((request) => pool.handle(request));
