import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { InputError, type Message } from '../../src-engine/messages/message';
import type { EngineProcess } from '../../src-main/host';
import type { EngineRequest, RunRequest } from '../../src-main/jobs/engine/protocol';
import { tasks } from '../../src-main/jobs/engine/tasks';
import { createWorkstation } from '../../src-main/workstation';
import type { Assessment, Job, Outcome } from '../../src-shared/api';
import { scratchFolder } from './scratch';

export async function valueOf<T>(call: Promise<Outcome<T>>): Promise<T> {
  const outcome = await call;
  if (!outcome.ok) throw new Error(outcome.problems[0].text);
  return outcome.value;
}

export async function codeOf(call: Promise<Outcome<unknown>>) {
  const outcome = await call;
  return outcome.ok ? 'ok' : outcome.problems[0].code;
}

/** An engine that answers only when the test says so, even a job that has been cancelled. */
export function heldEngine() {
  const requests: EngineRequest[] = [];
  const held: RunRequest[] = [];
  let reply: (message: unknown) => void;
  const start = (): EngineProcess => ({
    send: (message) => {
      const request = message as EngineRequest;
      requests.push(request);
      if (request.type === 'run') held.push(request);
    },
    onMessage: (listener) => (reply = listener),
    onExit: () => undefined,
    kill: () => undefined,
  });
  const answer = async (index = 0) => {
    const [{ id, task, input }] = held.splice(index, 1);
    const computed = task === 'run' || task === 'supplement' || task === 'aircraft';
    try {
      reply({ id, type: 'done', output: computed ? tasks[task](input, () => undefined) : Buffer.from(task) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reply({ id, type: 'refused', problems: error.problems });
    }
    await new Promise(setImmediate);
  };
  const answerAll = async () => {
    while (held.length > 0) await answer();
  };
  return { requests, held, start, answer, answerAll };
}

/** A workstation with a new project open, and what it has told the window. */
export async function startWorkstation(startEngine: () => EngineProcess) {
  const folder = scratchFolder();
  const told = {
    assessments: {} as Record<string, Assessment>,
    jobs: [] as Job[],
    messages: [] as Message[],
    fleets: [] as unknown[],
  };
  const sessionChanged = vi.fn();
  let chosen: string[] | null = null;
  const workstation = createWorkstation({
    nativeMenus: false,
    locale: () => 'en-GB',
    dataFolder: join(folder, 'data'),
    exampleFolder: join(folder, 'examples'),
    chooseFiles: () => Promise.resolve(chosen),
    allows: (path) => path.startsWith(folder),
    startEngine,
    events: {
      assessmentsChanged: (changed) => Object.assign(told.assessments, changed),
      fleetAdvanced: (state) => told.fleets.push(state),
      jobsChanged: (jobs) => (told.jobs = jobs),
      notified: (message) => told.messages.push(message),
      sessionChanged,
    },
  });
  onTestFinished(() => workstation.close());
  const choose = (...names: string[]) => (chosen = names.length > 0 ? names.map((name) => join(folder, name)) : null);
  choose('Trainer');
  await valueOf(workstation.api.newProject());
  const path = join(folder, 'Trainer.longeron');
  return { ...workstation, folder, path, told, choose, sessionChanged };
}
