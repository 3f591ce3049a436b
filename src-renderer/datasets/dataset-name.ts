import type { Dataset } from '../../src-shared/project/model';
import { freeName } from '../components/names';
import { askName } from '../dialogs/NameDialog';
import { currentProject } from '../state';
import { currentWording } from '../state/wording';

export function namesBeside(own?: Dataset): string[] {
  return Object.values(currentProject().datasets).flatMap(({ id, name }) => (id === own?.id ? [] : [name]));
}

export const freeDatasetName = (wanted: string): string => freeName(wanted, namesBeside(), currentWording());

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
