import { Button, Group, Popover, Slider, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Json } from '../../src-engine/input/draft';
import { MAX_BANDS } from '../../src-engine/risk/crack-sizes/schema';
import type { RiskResult } from '../../src-engine/risk/result';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { useCaseBinding } from '../cases/case-binding';
import { lasting } from '../components/fields/binding';
import { NumberInput } from '../components/fields/NumberInput';
import { NumberTable } from '../components/fields/table/NumberTable';
import { columnTitle } from '../inputs/role-forms';
import { timeStep } from '../timeline/time-step';
import { useProject, useWording } from '../state';

/** The slider takes an inspection's own time within this share of the service life. */
const SNAP = 0.01;

/** The time and the bands. Of several times, as a case file may give, the last is the one that is changed here. */
export function CrackSizeSettings({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { root, units } = useCaseBinding(
    useProject(({ cases }) => cases[caseId]),
    riskCaseSchema,
  );
  const [sliding, setSliding] = useState<number>();
  const settings = lasting(root.at('crackSizes'));
  const times = settings.at('times');
  const given = Array.isArray(times.value) ? times.value : [];
  const time = given.at(-1);
  const { serviceLife } = result;
  const inspected = [...new Set(result.inspections.map((each) => each.time))].filter((at) => at <= serviceLife);

  const withTime = (value: Json | undefined): Json[] | undefined => {
    const list = [...given.slice(0, -1), ...(value === undefined ? [] : [value])];
    return list.length > 0 ? list : undefined;
  };
  const settle = (value: number): void => {
    setSliding(undefined);
    times.type(withTime(value));
  };
  const snapped = (value: number): number =>
    inspected.find((at) => Math.abs(at - value) <= SNAP * serviceLife) ?? value;
  const [byPointer, setByPointer] = useState(false);

  return (
    <Group gap="xs" wrap="nowrap" mt={-4}>
      <Text size="xs" flex="none">
        {t('crackSizes.timeInHours')}
      </Text>
      <div style={{ flex: '0 0 130px' }}>
        <NumberInput
          aria-label={t('crackSizes.timeInHours')}
          value={sliding ?? time}
          invalid={times.problems.length > 0}
          placeholder={t('crackSizes.atInspections')}
          onChange={(value) => times.type(withTime(value))}
        />
      </div>
      <Slider
        flex={1}
        size="sm"
        label={null}
        thumbLabel={t('crackSizes.time')}
        max={serviceLife}
        step={timeStep(serviceLife)}
        marks={inspected.map((value) => ({ value }))}
        value={sliding ?? (typeof time === 'number' ? time : 0)}
        onPointerDownCapture={() => setByPointer(true)}
        onKeyDownCapture={() => setByPointer(false)}
        onChange={setSliding}
        onChangeEnd={(value) => settle(byPointer ? snapped(value) : value)}
      />
      <Popover position="bottom-end" width={260} shadow="sm" trapFocus returnFocus>
        <Popover.Target>
          <Button variant="default" size="compact-xs" flex="none">
            {t('fields.bands')}
          </Button>
        </Popover.Target>
        <Popover.Dropdown p="xs">
          <Text size="xs" c="dimmed" mb={6}>
            {t('crackSizes.bandsHint')}
          </Text>
          <NumberTable
            binding={settings.at('bands')}
            label={t('fields.bands')}
            titles={[columnTitle('size', units, wording)]}
            maxRows={MAX_BANDS}
          />
        </Popover.Dropdown>
      </Popover>
    </Group>
  );
}
