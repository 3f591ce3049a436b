import type { ReactElement } from 'react';
import { AS_BUILT, MAX_CONFIGURATIONS } from '../../src-engine/risk/life/schema';
import { listOf } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import { useWording } from '../state';
import { addConfiguration, namesOf } from './configurations';
import { EntryChoice } from './entries';

/** Names stand behind this in the list, so that none can be taken for another choice. */
const NAMED = '=';

/** What a repair or a modification leads to: a new part, a configuration, or one that is begun here. */
export function TargetChoice({ root, to, label }: { root: Binding; to: Binding; label: string }): ReactElement {
  const { t } = useWording();
  const given = typeof to.value === 'string' ? [to.value] : [];
  const names = [...new Set([AS_BUILT, ...namesOf(root), ...given])];
  const full = listOf(root.at('configurations').value).length >= MAX_CONFIGURATIONS;
  return (
    <EntryChoice
      binding={to}
      label={label}
      value={given.length > 0 ? NAMED + given[0] : ''}
      choices={[
        ...(given.length > 0 ? [] : [{ value: '', label: t('life.choose'), disabled: true }]),
        ...names.map((name) => ({ value: NAMED + name, label: name === AS_BUILT ? t('life.newPart') : name })),
        { value: 'new', label: t('life.configurations.new'), disabled: full },
      ]}
      onChange={(chosen) => (chosen === 'new' ? void addConfiguration(root, to) : to.set(chosen.slice(NAMED.length)))}
    />
  );
}
