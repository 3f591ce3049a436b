import type { ReactElement } from 'react';
import { sizeUnitSchema } from '../../src-engine/input/column-units';
import type { TableRole } from '../../src-shared/importing/column-guesses';
import { asDraft, without } from '../../src-shared/project/drafts';
import { isCounted, otherUnits, type Conversion } from '../../src-shared/importing/table-conversion';
import type { Binding } from '../components/fields/binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { BoundNumber } from '../components/fields/NumberField';
import { useWording } from '../state';
import { OpenChoice } from './OpenChoice';
import { Remarks } from './Remarks';

const rateWays = ['hoursEach', 'perHour'] as const;
const answers = { jump: ['drop', 'keep'], repeats: ['last', 'first'] } as const;

interface TableColumnsProps {
  role: TableRole;
  /** The choices that `convertTable` takes. */
  binding: Binding;
  columns: string[];
  doubts: Conversion['doubts'];
}

/** Which column of the file is which of an input's two, and in what units. */
export function TableColumns({ role, binding, columns, doubts }: TableColumnsProps): ReactElement {
  const { t } = useWording();
  const { size, other, otherUnit, rateAs } = asDraft(binding.value);
  const names = columns.map((value) => ({ value, label: value }));
  const way = rateAs === 'perHour' ? 'perHour' : 'hoursEach';
  /** Sets a choice, and takes back those that were made on the strength of the old one. */
  const resetting = (field: string, ...stale: string[]): Pick<Binding, 'value' | 'set'> => ({
    value: binding.at(field).value,
    set: (value = null) => {
      binding.set({ ...without(asDraft(binding.value), stale), [field]: value });
    },
  });
  return (
    <>
      <OpenChoice label={t('importing.sizeColumn')} binding={resetting('size', 'sizeUnit', 'jump')} choices={names} />
      <OpenChoice
        label={t('importing.sizeUnit')}
        binding={binding.at('sizeUnit')}
        choices={sizeUnitSchema.options.map((value) => ({ value, label: t(`fits.units.${value}`) }))}
      />
      <OpenChoice
        label={t(`importing.other.${role}`)}
        binding={resetting('other', 'otherUnit', 'rate', 'repeats')}
        choices={names}
        problem={typeof other === 'string' && other === size ? t('importing.sameColumn') : undefined}
      />
      <OpenChoice
        label={t(`importing.otherUnit.${role}`)}
        binding={resetting('otherUnit', 'rate')}
        choices={otherUnits[role].map((value) => ({ value, label: t(`importing.units.${value}`) }))}
      />
      {isCounted(otherUnit) && (
        <>
          <ChoiceField
            label={t('importing.rateAs')}
            value={way}
            choices={rateWays.map((value) => ({ value, label: t(`importing.${value}.${otherUnit}`) }))}
            onChange={resetting('rateAs', 'rate').set}
          />
          <BoundNumber binding={binding.at('rate')} label={t(`importing.${way}.${otherUnit}`)} />
        </>
      )}
      {doubts.jump && (
        <>
          <Remarks messages={[doubts.jump]} />
          <OpenChoice
            label={t('importing.jump.label')}
            binding={binding.at('jump')}
            choices={answers.jump.map((value) => ({ value, label: t(`importing.jump.${value}`) }))}
          />
        </>
      )}
      {doubts.repeats && (
        <>
          <Remarks messages={[doubts.repeats]} />
          <OpenChoice
            label={t('importing.repeats.label')}
            binding={binding.at('repeats')}
            choices={answers.repeats.map((value) => ({ value, label: t(`importing.repeats.${value}`) }))}
          />
        </>
      )}
    </>
  );
}
