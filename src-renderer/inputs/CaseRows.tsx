import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { convertDraft } from '../../src-engine/input/conversion';
import type { Draft } from '../../src-engine/input/draft';
import { pictureSchema } from '../../src-engine/input/fields';
import { unitSymbol, type Units } from '../../src-engine/input/units';
import { defaultAstrass, MAX_OUTPUT_TIMES, riskCaseSchema } from '../../src-engine/risk/schema';
import { asDraft } from '../../src-shared/project/drafts';
import { nowOf } from '../../src-shared/project/life-edits';
import { BoundText } from '../components/fields/BoundText';
import { BoundNumber } from '../components/fields/NumberField';
import { NumberTable } from '../components/fields/table/NumberTable';
import { PictureField } from '../report/PictureField';
import { LimitScopeField } from '../settings/LimitScopeField';
import { useWording } from '../state';
import type { CaseEditing } from './case-editing';
import { useStale } from './fit-origin';
import { InputRow } from './InputRow';
import { defaultUnits } from './new-draft';
import { FitOrigin } from './Origin';
import { columnTitle } from './role-forms';
import { brief, listed } from './summaries';
import { UnitsFields, type UnitsChange } from './UnitsFields';

export interface RowProps {
  editing: CaseEditing;
}

export type SectionRowProps = RowProps & { caseId: string };

export function DescriptionRow({ editing: { root } }: { editing: Pick<CaseEditing, 'root'> }): ReactElement {
  const { t } = useWording();
  const [name, description, remarks, picture] = ['name', 'description', 'remarks', 'picture'].map((field) =>
    root.at(field),
  );
  const attached = pictureSchema.safeParse(picture.value).data;
  // Where a case stands alone, its name is the control point's, and is changed by Rename.
  const named = root.at('controlPoint').value !== undefined;
  const text = [description, remarks].map(({ value }) => value).find((value) => typeof value === 'string');
  return (
    <InputRow
      title={t('inputs.descriptionAndRemarks')}
      help={t('inputs.help.description')}
      summary={text ?? attached?.name ?? t('inputs.summary.none')}
      quiet={text === undefined && !attached}
      fields={[name, description, remarks]}
    >
      {named && <BoundText binding={name} label={t('inputs.caseName')} oneLine />}
      <BoundText binding={description} />
      <PictureField label={t('desk.picture.label')} picture={attached} onChange={picture.set} />
      <BoundText binding={remarks} />
    </InputRow>
  );
}

interface UnitsRowProps {
  editing: Pick<CaseEditing, 'root' | 'units'>;
  /** By default, as a section is converted. */
  convert?: (draft: Draft, from: Units, to: Units) => Draft;
}

const convertSection = (draft: Draft, from: Units, to: Units): Draft => convertDraft(draft, riskCaseSchema, from, to);

export function UnitsRow({ editing: { root, units }, convert = convertSection }: UnitsRowProps): ReactElement {
  const { t } = useWording();
  const change = (to: Units, way: UnitsChange): void => {
    const draft = asDraft(root.value);
    root.set({ ...(way === 'convert' ? convert(draft, units, to) : draft), units: to });
  };
  return (
    <InputRow
      title={t('fields.units')}
      help={t('inputs.help.units')}
      summary={listed((['length', 'stress', 'toughness'] as const).map((each) => unitSymbol(each, units)))}
      quiet={units.length === defaultUnits.length && units.stress === defaultUnits.stress}
      fields={[root.at('units')]}
    >
      <UnitsFields units={units} onChange={change} />
    </InputRow>
  );
}

export function ServiceRow({ editing: { root } }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const fields = [root.at('serviceLife'), root.at('flightHours'), root.at('flown')];
  const [life, flight, hours] = fields.map(({ value }) => brief(value, wording));
  const flightSource = root.at('sources', 'flightHours').value;
  const flown = fields[2].value === undefined ? undefined : t('life.flown', { hours });
  const blank = fields.every(({ value }) => value === undefined);
  return (
    <InputRow
      title={t('inputs.service')}
      help={t('inputs.help.service')}
      summary={blank ? t('inputs.summary.blank') : listed([t('inputs.summary.service', { life, flight }), flown])}
      stale={useStale(flightSource)}
      fields={fields}
    >
      <BoundNumber binding={fields[0]} unit={t('unitNames.hours')} help={t('inputs.help.serviceLife')} />
      <BoundNumber binding={fields[1]} unit={t('unitNames.hours')} help={t('inputs.help.flightHours')} />
      <FitOrigin source={flightSource} />
      <BoundNumber
        binding={fields[2]}
        help={t('life.help.flown')}
        placeholder={wording.format.editable(nowOf(asDraft(root.value)) ?? 0)}
      />
    </InputRow>
  );
}

export function CriticalSizeRow({ editing: { root, units, drawings } }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = root.at('criticalSize');
  const overridden = binding.value !== undefined;
  const unit = units.length;
  const byRule =
    drawings.criticalSize === undefined
      ? t('inputs.critical.pending')
      : t('inputs.critical.byRule', { size: drawings.criticalSize, unit });
  return (
    <InputRow
      title={t('fields.criticalSize')}
      help={t('inputs.help.criticalSize')}
      summary={overridden ? t('inputs.critical.overridden', { size: brief(binding.value, wording), unit }) : byRule}
      quiet={!overridden}
      fields={[binding]}
    >
      <Text size="xs" c="dimmed">
        {t('inputs.critical.rule')}
      </Text>
      <BoundNumber
        binding={binding}
        label={t('inputs.critical.override')}
        unit={units.length}
        placeholder={t('inputs.critical.empty')}
      />
    </InputRow>
  );
}

export function TimesRow({ editing: { root, units } }: RowProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = root.at('times');
  const times = binding.value;
  return (
    <InputRow
      title={t('fields.times')}
      help={t('inputs.help.times')}
      summary={Array.isArray(times) ? t('inputs.times.own', { count: times.length }) : t('inputs.times.standard')}
      quiet={times === undefined}
      fields={[binding]}
    >
      <Text size="xs" c="dimmed">
        {t('inputs.times.hint')}
      </Text>
      <NumberTable
        binding={binding}
        label={t('fields.times')}
        titles={[columnTitle('time', units, wording)]}
        maxRows={MAX_OUTPUT_TIMES}
      />
    </InputRow>
  );
}

/** Shown under that method, and under any other for as long as a bad setting stops the computation. */
export function AstrassRow({ editing: { root } }: RowProps): ReactElement | null {
  const { t, format } = useWording();
  const binding = root.at('astrass');
  if (root.at('method').value !== 'astrass' && binding.problems.length === 0) return null;
  const settings = Object.keys(defaultAstrass) as (keyof typeof defaultAstrass)[];
  return (
    <InputRow
      title={t('fields.astrass')}
      help={t('inputs.help.astrass')}
      summary={t(binding.value === undefined ? 'inputs.summary.defaultSettings' : 'inputs.summary.ownSettings')}
      quiet={binding.value === undefined}
      fields={[binding]}
    >
      {settings.map((name) => (
        <BoundNumber
          key={name}
          binding={binding.at(name)}
          unit={name === 'differenceStep' ? t('unitNames.hours') : undefined}
          help={t(`inputs.help.${name}`)}
          placeholder={format.editable(defaultAstrass[name])}
        />
      ))}
    </InputRow>
  );
}

/** Shown only for a case that came with criteria of its own. */
export function CriteriaRow({ editing: { root } }: RowProps): ReactElement | null {
  const { t } = useWording();
  const binding = root.at('criteria');
  if (binding.value === undefined) return null;
  return (
    <InputRow
      title={t('fields.criteria')}
      help={t('inputs.help.criteria')}
      summary={t('inputs.criteria.own')}
      fields={[binding]}
    >
      {(['D', 'C', 'B', 'A'] as const).map((level) => (
        <BoundNumber
          key={level}
          binding={binding.at('levels', level)}
          label={t('inputs.criteria.level', { level })}
          unit={t('unitNames.perHour')}
        />
      ))}
      <BoundNumber binding={binding.at('cumulative')} label={t('inputs.criteria.cumulative')} />
      {(['acceptable', 'unacceptable'] as const).map((limit) => (
        <BoundNumber key={limit} binding={binding.at('sfpof', limit)} label={t(`inputs.criteria.${limit}`)} />
      ))}
      <LimitScopeField criteria={binding} />
      <Button
        size="compact-xs"
        variant="default"
        style={{ justifySelf: 'start' }}
        onClick={() => binding.set(undefined)}
      >
        {t('inputs.criteria.useProject')}
      </Button>
    </InputRow>
  );
}
