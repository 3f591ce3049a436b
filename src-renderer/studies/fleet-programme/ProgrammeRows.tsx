import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import { DEFAULT_MAX_INSPECTIONS, schedules } from '../../../src-engine/studies/fleet-programme/schema';
import type { Binding } from '../../components/fields/binding';
import { ChoiceField } from '../../components/fields/ChoiceField';
import { InputRow } from '../../inputs/InputRow';
import { brief, listed } from '../../inputs/summaries';
import { useWording } from '../../state';
import { NumbersRow } from '../NumbersRow';

interface Props {
  root: Binding;
}

/** A choice that holds unless the case says `false`. */
function DefaultOn({ binding, label }: { binding: Binding; label: string }): ReactElement {
  const on = binding.value !== false;
  return <Checkbox size="xs" label={label} checked={on} onChange={() => binding.set(on ? false : undefined)} />;
}

export function AircraftRow({ root }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const unit = t('unitNames.hours');
  const [aircraft, life, interval] = ['aircraft', 'serviceLife', 'entryInterval'].map((field) => root.at(field));
  const summary = listed([
    typeof aircraft.value === 'number'
      ? t('fleetProgramme.inputs.aircraftCount', { count: aircraft.value })
      : undefined,
    life.value ? t('fleetProgramme.inputs.lifeOf', { life: brief(life.value, wording) }) : undefined,
    interval.value ? t('fleetProgramme.inputs.enteringEvery', { interval: brief(interval.value, wording) }) : undefined,
  ]);
  return (
    <NumbersRow
      title={t('fleetProgramme.inputs.aircraft')}
      help={t('fleetProgramme.help.aircraft')}
      summary={summary || undefined}
      startOpen={summary === ''}
      numbers={[
        { binding: aircraft, label: t('fields.aircraft') },
        { binding: life, label: t('fields.serviceLife'), unit },
        { binding: interval, label: t('fields.entryInterval'), unit, placeholder: '0' },
      ]}
    />
  );
}

export function HumanFactorRow({ root }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const binding = root.at('inspectionProbability');
  return (
    <NumbersRow
      title={t('fields.inspectionProbability')}
      help={t('fleetProgramme.help.humanFactor')}
      summary={t('fleetProgramme.inputs.carriedOut', { probability: brief(binding.value ?? 1, wording) })}
      numbers={[{ binding, label: t('fields.probability'), placeholder: '1' }]}
    />
  );
}

export function ScheduleRow({ root }: Props): ReactElement {
  const { t } = useWording();
  const [schedule, exchange, compare] = ['schedule', 'exchange', 'compareSchedules'].map((field) => root.at(field));
  const chosen = schedules.find((name) => name === schedule.value) ?? 'equal';
  return (
    <InputRow
      title={t('fleetProgramme.inputs.schedule')}
      help={t('fleetProgramme.help.schedule')}
      summary={listed([
        t(`fleetProgramme.schedules.${chosen}`),
        t(exchange.value === false ? 'fleetProgramme.exchange.without' : 'fleetProgramme.exchange.with'),
      ])}
      fields={[schedule, exchange, compare]}
    >
      <ChoiceField
        label={t('fields.schedule')}
        value={chosen}
        choices={schedules.map((value) => ({ value, label: t(`fleetProgramme.schedules.${value}`) }))}
        onChange={schedule.set}
      />
      <DefaultOn binding={exchange} label={t('fleetProgramme.inputs.exchange')} />
      <DefaultOn binding={compare} label={t('fields.compareSchedules')} />
    </InputRow>
  );
}

export function TestsRow({ root }: Props): ReactElement {
  const { t } = useWording();
  const [cracks, minimax] = [root.at('testCracks'), root.at('minimax')];
  return (
    <NumbersRow
      title={t('fleetProgramme.inputs.tests')}
      help={t('fleetProgramme.help.tests')}
      summary={listed([
        t('fleetProgramme.inputs.crackCount', { count: typeof cracks.value === 'number' ? cracks.value : 1 }),
        minimax.value === false ? undefined : t('fields.minimax'),
      ])}
      numbers={[{ binding: cracks, label: t('fields.testCracks'), placeholder: '1' }]}
      fields={[minimax]}
    >
      <DefaultOn binding={minimax} label={t('fleetProgramme.inputs.minimax')} />
    </NumbersRow>
  );
}

export function LimitsRow({ root }: Props): ReactElement {
  const { t, format } = useWording();
  const placeholder = format.editable(DEFAULT_MAX_INSPECTIONS);
  return (
    <NumbersRow
      title={t('fleetProgramme.inputs.limits')}
      help={t('fleetProgramme.help.limits')}
      numbers={[
        { binding: root.at('allowedProbability'), label: t('fields.allowedProbability') },
        { binding: root.at('maxInspections'), label: t('fields.maxInspections'), placeholder },
      ]}
    />
  );
}
