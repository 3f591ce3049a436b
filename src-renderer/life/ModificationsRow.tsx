import type { ReactElement } from 'react';
import { MAX_MODIFICATIONS, modificationSchema } from '../../src-engine/risk/life/schema';
import { listOf } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import type { SectionRowProps } from '../inputs/CaseRows';
import { InputRow } from '../inputs/InputRow';
import { brief, listed } from '../inputs/summaries';
import { useWording } from '../state';
import { addToLife } from './additions';
import { AddButton, EntryChoice, EntryNumber, ListProblem, RemoveButton, removeEntry } from './entries';
import classes from './life.module.css';
import { targetText } from './summaries';
import { TargetChoice } from './TargetChoice';

function ModificationLine({ root, index }: { root: Binding; index: number }): ReactElement {
  const { t } = useWording();
  const list = root.at('modifications');
  const cracks = list.at(index, 'cracks');
  const number = index + 1;
  const fates = modificationSchema.shape.cracks.options;
  const fate = fates.find((each) => each === cracks.value);
  return (
    <div className={classes.line} data-of="modifications">
      <EntryNumber binding={list.at(index, 'time')} label={t('life.modifications.timeOf', { number })} />
      <TargetChoice root={root} to={list.at(index, 'to')} label={t('life.modifications.targetOf', { number })} />
      <EntryChoice
        binding={cracks}
        label={t('life.modifications.cracksOf', { number })}
        value={fate ?? ''}
        choices={[
          ...(fate ? [] : [{ value: '', label: t('life.choose'), disabled: true }]),
          ...fates.map((value) => ({ value, label: t(`life.modifications.${value}`) })),
        ]}
        onChange={cracks.set}
      />
      <RemoveButton label={t('life.modifications.remove', { number })} onClick={() => removeEntry(list, index)} />
    </div>
  );
}

export function ModificationsRow({ caseId, editing: { root } }: SectionRowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const list = root.at('modifications');
  const modifications = listOf(list.value);
  const each = modifications.map(({ to, time }) =>
    t('life.modifications.summary', { name: targetText(to, wording), time: brief(time, wording) }),
  );
  return (
    <InputRow
      title={t('fields.modifications')}
      help={t('life.help.modifications')}
      summary={listed(each) || t('inputs.summary.none')}
      quiet={modifications.length === 0}
      fields={[list]}
    >
      <ListProblem list={list} />
      {modifications.length > 0 && (
        <div className={classes.line} data-of="modifications" data-heading aria-hidden>
          <span>{t('inputs.columns.time')}</span>
          <span>{t('life.becomes')}</span>
          <span>{t('life.modifications.cracks')}</span>
        </div>
      )}
      {modifications.map((_, index) => (
        <ModificationLine key={index} {...{ root, index }} />
      ))}
      <AddButton list={list} limit={MAX_MODIFICATIONS} onClick={() => addToLife(caseId, 'modification')}>
        {t('life.modifications.add')}
      </AddButton>
    </InputRow>
  );
}
