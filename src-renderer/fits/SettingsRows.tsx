import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { unitsSchema, type Units } from '../../src-engine/input/units';
import { asDraft } from '../../src-shared/project/drafts';
import { ChoiceField } from '../components/fields/ChoiceField';
import { BoundNumber } from '../components/fields/NumberField';
import { InputRow } from '../inputs/InputRow';
import { brief, listed } from '../inputs/summaries';
import { useWording } from '../state';
import { settingUnit } from '../../src-shared/results/fit';
import { BoundChoice } from './BoundChoice';
import { fitForms, impliedUnit } from '../../src-shared/importing/fit-forms';
import type { FitRowProps } from './RecordsRow';

export function SettingsRow({ editing: { root, resolved, units }, model }: FitRowProps): ReactElement | null {
  const wording = useWording();
  const { t } = wording;
  const { settings } = fitForms[model];
  if (settings.length === 0) return null;
  const linearSignal = root.at('linearSignal');
  const given = settings.filter(({ field }) => field in resolved);
  const summary = given.map(({ field, name, unit }) =>
    t('fits.form.setting', {
      name: t(`fits.settings.${name}.label`),
      value: brief(resolved[field], wording),
      unit: settingUnit(unit, resolved, units, wording) ?? '',
    }).trim(),
  );
  return (
    <InputRow
      startOpen
      title={t('fits.form.settings')}
      help={t('fits.help.settings')}
      summary={listed(summary) || t('inputs.summary.none')}
      fields={[...settings.map(({ field }) => root.at(field)), linearSignal, root.at('distribution')]}
    >
      {settings.map(({ field, name, unit }) => (
        <BoundNumber
          key={field}
          binding={root.at(field)}
          label={t(`fits.settings.${name}.label`)}
          help={t(`fits.settings.${name}.help`)}
          placeholder={t(`fits.settings.${name}.empty`)}
          unit={settingUnit(unit, resolved, units, wording)}
        />
      ))}
      {model === 'pod-signal' && (
        <ChoiceField
          label={t('fields.linearSignal')}
          help={t('fits.help.linearSignal')}
          value={linearSignal.value === true ? 'linear' : 'logSignal'}
          choices={(['logSignal', 'linear'] as const).map((value) => ({ value, label: t(`fits.choices.${value}`) }))}
          onChange={(scale) => linearSignal.set(scale === 'linear' || undefined)}
        />
      )}
      {model === 'initial-flaw' && (
        <BoundChoice binding={root.at('distribution')} choices={['weibull', 'lognormal']} help="distribution" />
      )}
    </InputRow>
  );
}

export function ResultUnitsRow({ editing: { root, units }, model }: FitRowProps): ReactElement {
  const { t } = useWording();
  // A column that was in the result's unit stays in the unit that it had.
  const change = (to: Units): void => {
    const pinned = fitForms[model].columns.flatMap(({ unit }) =>
      unit === 'sizeUnit' || unit === 'stressUnit' ? [[unit, impliedUnit(unit, units)] as const] : [],
    );
    root.set({ ...Object.fromEntries(pinned), ...asDraft(root.value), units: to });
  };
  return (
    <InputRow
      title={t('fits.form.resultUnits')}
      help={t('fits.help.units')}
      summary={listed([units.length, units.stress])}
      fields={[root.at('units')]}
    >
      {(['length', 'stress'] as const).map((dimension) => (
        <ChoiceField<string>
          key={dimension}
          label={t(`inputs.units.${dimension}`)}
          value={units[dimension]}
          choices={unitsSchema.shape[dimension].options.map((value) => ({ value, label: value }))}
          onChange={(unit) => change({ ...units, [dimension]: unit })}
        />
      ))}
      <Text size="xs" c="dimmed">
        {t('fits.form.numbersKept')}
      </Text>
    </InputRow>
  );
}
