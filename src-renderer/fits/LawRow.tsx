import { Text } from '@mantine/core';
import { useRef, type ReactElement } from 'react';
import type { Draft } from '../../src-engine/input/draft';
import { MAX_TABLE_POINTS } from '../../src-engine/input/fields';
import { lawUnits } from '../../src-shared/results/fit';
import { asDraft, only } from '../../src-shared/project/drafts';
import type { CaseBinding } from '../cases/case-binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { BoundNumber } from '../components/fields/NumberField';
import { NumberTable } from '../components/fields/table/NumberTable';
import { InputRow } from '../inputs/InputRow';
import { brief, listed } from '../inputs/summaries';
import { useWording } from '../state';

const PARAMETERS = { paris: ['C', 'm'], walker: ['C', 'm', 'gamma'], table: [] } as const;
type LawType = keyof typeof PARAMETERS;
const TYPES = Object.keys(PARAMETERS) as LawType[];

export function LawRow({ editing: { root, units } }: { editing: CaseBinding }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const law = root.at('law');
  const type = TYPES.find((each) => each === law.at('type').value) ?? 'paris';
  const names = lawUnits(units);
  // The draft holds the fields of one law only. Those of the others wait here, for a change of mind.
  const setAside = useRef<Draft>({});
  const choose = (chosen: LawType): void => {
    setAside.current = { ...setAside.current, ...asDraft(law.value) };
    const fields: string[] = chosen === 'table' ? ['points'] : [...PARAMETERS[chosen], 'threshold'];
    law.set({ ...only(setAside.current, fields), type: chosen });
  };
  const values = PARAMETERS[type].map((name) => t(`fits.law.${name}`, { value: brief(law.at(name).value, wording) }));
  return (
    <InputRow
      title={t('fields.law')}
      help={t('fits.help.law')}
      summary={listed([t(`fits.choices.${type}`), ...values])}
      fields={[law]}
    >
      <ChoiceField
        label={t('fits.form.form')}
        value={type}
        choices={TYPES.map((value) => ({ value, label: t(`fits.choices.${value}`) }))}
        onChange={choose}
      />
      {type === 'table' ? (
        <NumberTable
          binding={law.at('points')}
          label={t('fields.law')}
          titles={[t('fits.form.range', names), t('fits.form.rate', names)]}
          maxRows={MAX_TABLE_POINTS}
        />
      ) : (
        <>
          {PARAMETERS[type].map((name) => (
            <BoundNumber key={name} binding={law.at(name)} />
          ))}
          <BoundNumber
            binding={law.at('threshold')}
            unit={names.toughness}
            help={t('fits.help.lawThreshold')}
            placeholder={t('fits.settings.floor.empty')}
          />
          <Text size="xs" c="dimmed">
            {t(`fits.formulas.${type}`, names)}
          </Text>
        </>
      )}
    </InputRow>
  );
}
