import type { Draft } from '../../src-engine/input/draft';
import { withoutSupplements } from '../../src-engine/risk/supplement-fields';
import { caseValue } from '../jobs/case-values';
import { carrying, type CarriedCase } from '../jobs/engine/case-tables';
import type { Handlers, Workspace } from './workspace';

type Calls =
  | 'result'
  | 'fitOffer'
  | 'aircraftRisk'
  | 'compute'
  | 'computeCached'
  | 'supplement'
  | 'pictures'
  | 'reassess'
  | 'selfTest'
  | 'cancel';

/** Results, pictures, and the jobs that make them. */
export function computingCalls(workspace: Workspace): Handlers<Calls> {
  const { engine, board } = workspace;
  const channels = new Map<string, AbortController>();
  const carried = (input: Draft): CarriedCase => carrying(input, (hash) => workspace.opened.store.tables.bytesOf(hash));

  /** Does `work` in place of whatever the channel is still doing. */
  async function supersede<T>(channel: string, work: (controller: AbortController) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    channels.get(channel)?.abort();
    channels.set(channel, controller);
    try {
      return await work(controller);
    } finally {
      if (channels.get(channel) === controller) channels.delete(channel);
    }
  }

  return {
    result: (caseId) => {
      const { store, assessor } = workspace.opened;
      const result = assessor.result(caseId);
      // The analyst who has the project may have gone on, and its old results been dropped.
      if (!result && workspace.file.readOnly) store.catchUp();
      return result ?? assessor.result(caseId);
    },

    fitOffer: (caseId) => workspace.opened.fitOffer(caseId),

    compute: (channel, draft) =>
      supersede(`compute:${channel}`, (controller) => {
        const input = carried(withoutSupplements(draft));
        const { signal, onProgress, finish } = board.start('compute', controller);
        return engine.run('run', input, { priority: 'interactive', signal, onProgress }).finally(finish);
      }),

    computeCached: (slot, draft) => {
      const { store, scheduler } = workspace.opened;
      const caseId = Object.keys(store.project.cases).find((id) => slot.endsWith(`:${id}`));
      return scheduler.get(caseValue(slot, draft, caseId));
    },

    supplement: (caseId, name) => workspace.opened.supplement(caseId, name),

    pictures: (channel, draft) =>
      supersede(`pictures:${channel}`, ({ signal }) =>
        engine.run('pictures', carried(draft), { priority: 'interactive', signal }),
      ),

    aircraftRisk: () => workspace.opened.aircraftRisk(),

    selfTest: () => {
      const { signal, onProgress, finish } = board.start('compute');
      return engine.run('selfTest', null, { priority: 'interactive', signal, onProgress }).finally(finish);
    },

    reassess: () => {
      const { store, assessor } = workspace.opened;
      store.catchUp();
      assessor.retry();
      return null;
    },

    cancel: (jobId) => {
      board.cancel(jobId);
      return null;
    },
  };
}
