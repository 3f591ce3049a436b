import { useState, type ReactElement } from 'react';
import { unitsSchema, type Units } from '../../src-engine/input/units';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useWording } from '../state';

const ways = ['convert', 'relabel'] as const;
export type UnitsChange = (typeof ways)[number];

const asChoices = <Unit extends string>(symbols: Unit[]): { value: Unit; label: string }[] =>
  symbols.map((value) => ({ value, label: value }));

export function UnitsFields(props: { units: Units; onChange: (units: Units, way: UnitsChange) => void }): ReactElement {
  const { units, onChange } = props;
  const { t } = useWording();
  const [way, setWay] = useState<UnitsChange>('convert');
  return (
    <>
      <ChoiceField
        label={t('inputs.units.way')}
        help={t('inputs.help.unitsChange')}
        value={way}
        choices={ways.map((value) => ({ value, label: t(`inputs.units.${value}`) }))}
        onChange={setWay}
      />
      <ChoiceField
        label={t('inputs.units.length')}
        value={units.length}
        choices={asChoices(unitsSchema.shape.length.options)}
        onChange={(length) => onChange({ ...units, length }, way)}
      />
      <ChoiceField
        label={t('inputs.units.stress')}
        value={units.stress}
        choices={asChoices(unitsSchema.shape.stress.options)}
        onChange={(stress) => onChange({ ...units, stress }, way)}
      />
    </>
  );
}
