import { AS_BUILT } from '../../src-engine/risk/life/schema';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { renamingConfiguration } from '../../src-shared/project/life-edits';
import { withValue, type Binding } from '../components/fields/binding';
import { askName } from '../dialogs/NameDialog';
import { blankInput } from '../inputs/role-forms';
import { requestFocus } from '../state';
import { currentWording } from '../state/wording';

export const namesOf = (root: Binding): string[] =>
  listOf(root.at('configurations').value).flatMap(({ name }) => (typeof name === 'string' ? [name] : []));

function askConfigurationName(root: Binding, purpose: 'add' | 'rename', initial = ''): Promise<string | null> {
  const { t } = currentWording();
  return askName({
    title: t(`life.configurations.naming.${purpose}`),
    action: t(purpose === 'add' ? 'inputs.naming.new.action' : 'inputs.naming.rename.action'),
    label: t('fields.name'),
    initial,
    taken: [AS_BUILT, t('life.newPart'), ...namesOf(root).filter((name) => name !== initial)],
    refusal: t('life.configurations.taken'),
  });
}

/** Begins a configuration, makes it the `target` of what asked for it in the same edit, and goes to its flaw. */
export async function addConfiguration(root: Binding, target?: Binding): Promise<void> {
  const name = await askConfigurationName(root, 'add');
  if (name === null) return;
  const draft = asDraft(target ? withValue(root.value, target.path, name) : root.value);
  const earlier = listOf(draft.configurations);
  root.set({ ...draft, configurations: [...earlier, { name, flaw: blankInput('flaw') }] });
  requestFocus(['configurations', earlier.length, 'flaw', 'shape']);
}

export async function renameConfiguration(root: Binding, index: number): Promise<void> {
  const { value } = root.at('configurations', index, 'name');
  const name = await askConfigurationName(root, 'rename', typeof value === 'string' ? value : '');
  if (name !== null) root.set(renamingConfiguration(asDraft(root.value), index, name));
}
