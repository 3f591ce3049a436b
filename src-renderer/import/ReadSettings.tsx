import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { readOptionsSchema, type ReadOptions } from '../../src-shared/importing/tables';
import { useWording } from '../state';
import classes from './import.module.css';

interface ReadSettingsProps {
  /** What the analyst has settled. */
  given: ReadOptions;
  /** How the file was last read. */
  detected: ReadOptions;
  sheets: string[];
  onChange: (given: ReadOptions) => void;
}

/** The ways to read a file, each showing what was detected until the analyst says otherwise. */
export function ReadSettings({ given, detected, sheets, onChange }: ReadSettingsProps): ReactElement {
  const { t } = useWording();
  const shown = { ...detected, ...given };
  const listed = sheets.length > 0 ? (['decimal'] as const) : (['encoding', 'delimiter', 'decimal'] as const);
  const setHeader = (text: string): void => {
    const { header: _header, ...rest } = given;
    if (text !== String(shown.header ?? ''))
      onChange(/^\d{1,9}$/.test(text) ? { ...rest, header: Number(text) } : rest);
  };
  return (
    <div className={classes.settings}>
      {sheets.length > 0 && (
        <NativeSelect
          label={t('importing.options.sheet')}
          data={sheets}
          value={shown.sheet}
          onChange={({ currentTarget }) => onChange({ sheet: currentTarget.value })}
        />
      )}
      {[...listed, ...(shown.dates ? (['dates'] as const) : [])].map((option) => (
        <NativeSelect
          key={option}
          label={t(`importing.options.${option}`)}
          value={shown[option] ?? ''}
          data={[
            ...(shown[option] ? [] : [{ value: '', label: '—', disabled: true }]),
            ...readOptionsSchema.shape[option].unwrap().options.map((value) => ({
              value,
              label: t(`importing.values.${value}`),
            })),
          ]}
          onChange={({ currentTarget }) => onChange({ ...given, [option]: currentTarget.value })}
        />
      ))}
      <TextInput
        key={shown.header}
        label={t('importing.options.header')}
        title={t('importing.options.headerHint')}
        placeholder={t('importing.options.headerHint')}
        inputMode="numeric"
        defaultValue={shown.header}
        onBlur={({ currentTarget }) => setHeader(currentTarget.value.trim())}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && setHeader(currentTarget.value.trim())}
      />
    </div>
  );
}
