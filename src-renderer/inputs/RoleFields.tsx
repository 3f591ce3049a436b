import { Button, Text } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useRef, type ReactElement } from 'react';
import { isDraft, type Draft } from '../../src-engine/input/draft';
import { MAX_TABLE_POINTS } from '../../src-engine/input/fields';
import type { Units } from '../../src-engine/input/units';
import type { Role } from '../../src-engine/risk/roles';
import { isTableRole } from '../../src-shared/importing/column-guesses';
import { asDraft } from '../../src-shared/project/drafts';
import type { Binding } from '../components/fields/binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { BoundNumber } from '../components/fields/NumberField';
import { NumberTable } from '../components/fields/table/NumberTable';
import { importInput } from '../import/imports';
import { useWording } from '../state';
import { markingEdits } from './imported-input';
import classes from './inputs.module.css';
import { FitOrigin } from './Origin';
import { columnTitle, formOf, parameterUnit, roleForms } from './role-forms';

interface RoleFieldsProps {
  role: Role;
  binding: Binding;
  units: Units;
  visibleRows?: number;
}

function TypeChoice({ role, binding }: Pick<RoleFieldsProps, 'role' | 'binding'>): ReactElement | null {
  const { t } = useWording();
  // The draft holds the fields of one type only. Those of the others wait here, for a change of mind.
  const setAside = useRef(new Map<string, Draft>());
  const types = roleForms[role].flatMap(({ type }) => type ?? []);
  const current = formOf(role, binding.value).type;
  if (!current || types.length < 2) return null;

  const choose = (type: string): void => {
    const { source, ...fields } = asDraft(binding.value);
    setAside.current.set(current, fields);
    binding.set({ ...setAside.current.get(type), type, ...(isDraft(source) && { source }) });
  };
  return (
    <ChoiceField
      label={t(role === 'pod' ? 'inputs.curve' : 'fields.type')}
      value={current}
      choices={types.map((type) => ({ value: type, label: t(`types.${type}`) }))}
      onChange={choose}
      readOnly={binding.readOnly}
    />
  );
}

function GrowthSettings({ binding, units }: Pick<RoleFieldsProps, 'binding' | 'units'>): ReactElement {
  const { t } = useWording();
  const interpolation = binding.at('interpolation');
  return (
    <>
      <ChoiceField
        label={t('fields.interpolation')}
        help={t('inputs.help.interpolation')}
        value={interpolation.value === 'linear' ? 'linear' : 'log'}
        choices={(['log', 'linear'] as const).map((value) => ({ value, label: t(`interpolations.${value}`) }))}
        onChange={interpolation.set}
        readOnly={binding.readOnly}
      />
      <BoundNumber
        binding={binding.at('fitUpTo')}
        unit={units.length}
        help={t('inputs.help.fitUpTo')}
        placeholder={t('inputs.defaultFit')}
      />
    </>
  );
}

/** The values of an input of any role, whether a case's own or a dataset's. */
export function RoleFields({ role, binding: input, units, visibleRows }: RoleFieldsProps): ReactElement {
  const binding = markingEdits(input);
  const wording = useWording();
  const { t } = wording;
  const { type, formula, parameters = [], columns } = formOf(role, binding.value);
  return (
    <>
      <FitOrigin source={binding.at('source').value} />
      <TypeChoice key={`${units.length} ${units.stress}`} role={role} binding={binding} />
      {parameters.map((name) => (
        <BoundNumber
          key={`${type}.${name}`}
          binding={binding.at(name)}
          unit={parameterUnit(role, name, units, wording)}
        />
      ))}
      {role === 'toughness' && (
        <BoundNumber
          binding={binding.at('samples')}
          help={t('sensitivity.samplesHelp')}
          placeholder={t('sensitivity.optional')}
        />
      )}
      {formula && (
        <Text size="xs" c="dimmed">
          {t(`inputs.formulas.${formula}`, { length: units.length })}
        </Text>
      )}
      {columns && isTableRole(role) && !input.readOnly && (
        <Button
          size="compact-xs"
          variant="default"
          className={classes.importButton}
          leftSection={<IconFileImport size={13} />}
          aria-label={t('importing.openFor', { subject: t(`roles.${role}`) })}
          onClick={() => void importInput(role, input, units)}
        >
          {t('importing.open')}
        </Button>
      )}
      {columns && (
        <NumberTable
          binding={binding.at('points')}
          label={t(`roles.${role}`)}
          titles={columns.map((column) => columnTitle(column, units, wording))}
          maxRows={MAX_TABLE_POINTS}
          visibleRows={visibleRows}
        />
      )}
      {role === 'growth' && <GrowthSettings binding={binding} units={units} />}
    </>
  );
}
