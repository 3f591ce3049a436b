import type { ReactElement } from 'react';
import { MAX_REPAIRS } from '../../src-engine/risk/life/schema';
import { listOf, without } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import type { RowProps } from '../inputs/CaseRows';
import { requestFocus, useWording } from '../state';
import { withRepair } from './additions';
import { AddButton, EntryNumber, ListProblem, RemoveButton } from './entries';
import classes from './life.module.css';
import { TargetChoice } from './TargetChoice';

/** What a found crack becomes, by its size: the section's `list`, or a configuration's. */
export function RepairList({ editing: { root, units }, list }: RowProps & { list: Binding }): ReactElement {
  const { t } = useWording();
  const repairs = listOf(list.value);
  const unit = units.length;
  const add = (): void => {
    const longer = withRepair(repairs);
    list.set(longer);
    requestFocus([...list.path, longer.length - 2, 'upTo']);
  };
  const remove = (index: number): void => {
    const kept = repairs.filter((_, i) => i !== index);
    const last = kept.pop();
    list.set(last && [...kept, without(last, ['upTo'])]);
  };
  return (
    <>
      <ListProblem list={list} />
      {repairs.length > 0 && (
        <div className={classes.line} data-of="repairs" data-heading aria-hidden>
          <span>{t('life.repairs.upTo', { unit })}</span>
          <span>{t('life.becomes')}</span>
        </div>
      )}
      {repairs.map((repair, i) => {
        const number = i + 1;
        return (
          <div key={i} className={classes.line} data-of="repairs">
            {number < repairs.length || 'upTo' in repair ? (
              <EntryNumber binding={list.at(i, 'upTo')} label={t('life.repairs.upToOf', { number, unit })} />
            ) : (
              <span>{t(i > 0 ? 'life.repairs.larger' : 'life.repairs.any')}</span>
            )}
            <TargetChoice root={root} to={list.at(i, 'to')} label={t('life.repairs.targetOf', { number })} />
            <RemoveButton label={t('life.repairs.remove', { number })} onClick={() => remove(i)} />
          </div>
        );
      })}
      <AddButton list={list} limit={MAX_REPAIRS} onClick={add}>
        {t('life.repairs.add')}
      </AddButton>
    </>
  );
}
