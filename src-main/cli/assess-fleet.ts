import type { FleetOutlook } from '../../src-engine/fleet/result';
import { casesInOrder } from '../../src-shared/project/control-points';
import type { AssessedProject } from '../jobs/assessed-project';
import { outlookOfCase, outlookValue } from '../jobs/fleet-outlook';
import { refusal } from '../refusal';
import { readFlags, spellFlag, fleetFlags, type GivenFlags } from './input/flags';
import { readFleetFile } from './input/fleet-file';
import { fleetText } from './text/fleet';
import { print, printJson, tellCaseMessages, wording } from './terminal';

export type AssessFlags = GivenFlags & { fleet?: string | true };

function printOutlook(outlook: FleetOutlook | null, { json }: AssessFlags): void {
  if (!outlook) return;
  if (json) {
    printJson({ kind: 'fleet-outlook', ...outlook });
    return;
  }
  print(`\n${fleetText(outlook)}`);
  tellCaseMessages(wording.t('fleet.title'), outlook.messages);
}

/** The step that `--fleet` adds to `assess`. A file is read first, so that a mistake in it is not found after a wait. */
export async function fleetStep(flags: AssessFlags): Promise<(assessed: AssessedProject) => Promise<void>> {
  const { fleet } = flags;
  if (typeof fleet === 'string') {
    const roster = await readFleetFile(fleet, flags);
    return async ({ assessor, scheduler }) =>
      printOutlook(await scheduler.get(outlookValue('file', roster, assessor.snapshot)), flags);
  }
  const stray = [...fleetFlags, ...readFlags].find(({ name }) => name in flags);
  if (stray) throw refusal('tails-flag-alone', { flag: spellFlag(stray.name) });
  return async (assessed) => {
    if (!fleet) return;
    const stored = casesInOrder(assessed.store.project).filter(({ draft }) => draft.kind === 'tail-numbers');
    if (stored.length === 0) throw refusal('tails-none-stored');
    for (const { id } of stored) printOutlook(await outlookOfCase(assessed, id), flags);
  };
}
