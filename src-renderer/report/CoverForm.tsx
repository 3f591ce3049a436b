import { NativeSelect, Text, TextInput, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { reportSettingsSchema, type ReportSettings } from '../../src-shared/project/report-settings';
import { useProject, useWording } from '../state';
import { changeReport } from './change-report';
import { PictureField } from './PictureField';
import classes from './report.module.css';

const { shape } = reportSettingsSchema;
const maxLength = shape.title.unwrap().maxLength ?? undefined;
const papers = shape.paper.unwrap().options;
const languages = shape.language.unwrap().options;

function useReportSetting<Field extends keyof ReportSettings>(field: Field): ReportSettings[Field] {
  return useProject(({ settings }) => settings.report?.[field]);
}

interface LineProps {
  field: 'title' | 'organisation' | 'number' | 'revision' | 'date' | 'marking';
  placeholder?: string;
}

function Line({ field, placeholder }: LineProps): ReactElement {
  const label = useWording().t(`desk.cover.${field}`);
  const type = (text: string): void => {
    const value = text || undefined;
    if (shape[field].safeParse(value).success) changeReport({ [field]: value }, label, field);
  };
  return (
    <TextInput
      size="xs"
      {...{ label, placeholder }}
      {...(field === 'date' ? { type: 'date', max: '9999-12-31' } : { maxLength })}
      value={useReportSetting(field) ?? ''}
      onChange={({ currentTarget }) => type(currentTarget.value)}
    />
  );
}

function Signatory({ field }: { field: 'prepared' | 'checked' | 'approved' }): ReactElement {
  const { t } = useWording();
  const signatory = useReportSetting(field);
  const label = t(`desk.cover.${field}`);
  const input = (part: 'name' | 'role', naming: { label: string } | { 'aria-label': string }): ReactElement => (
    <TextInput
      size="xs"
      {...naming}
      maxLength={maxLength}
      placeholder={t(`desk.cover.${part}`)}
      value={signatory?.[part] ?? ''}
      onChange={({ currentTarget: { value } }) =>
        changeReport({ [field]: { ...signatory, [part]: value || undefined } }, label, `${field}.${part}`)
      }
    />
  );
  return (
    <div className={classes.pair}>
      {input('name', { label })}
      {input('role', { 'aria-label': t('desk.cover.roleOf', { signatory: label }) })}
    </div>
  );
}

function Choice(props: { field: 'paper' | 'language'; data: { value: string; label: string }[] }): ReactElement {
  const { field, data } = props;
  const label = useWording().t(`desk.cover.${field}`);
  return (
    <NativeSelect
      size="xs"
      {...{ label, data }}
      value={useReportSetting(field) ?? data[0].value}
      onChange={({ currentTarget: { value } }) => changeReport({ [field]: value }, label)}
    />
  );
}

export function CoverForm(): ReactElement {
  const { t } = useWording();
  const logo = useReportSetting('logo');
  return (
    <section className={classes.group}>
      <Title order={2}>{t('desk.cover.heading')}</Title>
      <Line field="title" />
      <Line field="organisation" />
      <PictureField
        label={t('desk.cover.logo')}
        picture={logo}
        onChange={(chosen) => changeReport({ logo: chosen }, t('desk.cover.logo'))}
      />
      <div className={classes.identity}>
        <Line field="number" />
        <Line field="revision" />
        <Line field="date" />
      </div>
      <Text size="xs" c="dimmed">
        {t('desk.cover.dateHint')}
      </Text>
      <Signatory field="prepared" />
      <Signatory field="checked" />
      <Signatory field="approved" />
      <Line field="marking" placeholder={t('desk.cover.markingHint')} />
      <div className={classes.pair}>
        <Choice field="language" data={languages.map((value) => ({ value, label: t(`desk.languages.${value}`) }))} />
        <Choice field="paper" data={papers.map((value) => ({ value, label: t(`desk.papers.${value}`) }))} />
      </div>
    </section>
  );
}
