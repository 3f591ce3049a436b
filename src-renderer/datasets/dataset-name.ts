import type { Dataset } from '../../src-shared/project/model';
import { firstFree, MAX_NAME_LENGTH } from '../control-points/names';
import { askName } from '../dialogs/NameDialog';
import { currentProject } from '../state';
import { currentWording } from '../state/wording';

/** Leaves room for the " (2)" that makes a name free. */
const MAX_STEM_LENGTH = MAX_NAME_LENGTH - 10;

export function namesBeside(own?: Dataset): string[] {
  return Object.values(currentProject().datasets).flatMap(({ id, name }) => (id === own?.id ? [] : [name]));
}

/** The wanted name, numbered if it is taken. */
export function freeName(wanted: string, taken: string[]): string {
  const { t } = currentWording();
  const name = wanted.slice(0, MAX_STEM_LENGTH);
  return firstFree((number) => (number === 1 ? wanted : t('inputs.datasets.numbered', { name, number })), taken);
}

export const freeDatasetName = (wanted: string): string => freeName(wanted, namesBeside());

/** Asks for a name that no dataset has, but the one being `renamed`. */
export function askDatasetName(
  purpose: 'new' | 'saveAs' | 'rename',
  initial: string,
  renamed?: Dataset,
): Promise<string | null> {
  const { t } = currentWording();
  return askName({
    title: t(`inputs.naming.${purpose}.title`),
    action: t(`inputs.naming.${purpose}.action`),
    label: t('fields.name'),
    initial: renamed ? initial : freeDatasetName(initial),
    taken: namesBeside(renamed),
    refusal: t('inputs.datasets.nameTaken'),
  });
}
