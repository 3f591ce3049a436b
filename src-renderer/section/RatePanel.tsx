import { Button, Group, SegmentedControl, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import type { ChartContext } from '../../src-shared/charts/chart';
import { rateChart } from '../../src-shared/charts/rate';
import { ChartView } from '../components/ChartView';
import { MovableInspections } from '../postponing/MovableInspections';
import { useTrial, type Move } from '../postponing/trial';
import { useWording } from '../state';
import { markTime, useNavigation } from '../state/navigation';
import { useResultChoices } from './result-choices';

const QUANTITIES = ['lambda', 'sfpof'] as const;

export function RatePanel({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const { t, format } = useWording();
  const quantity = useResultChoices((choices) => choices.quantity);
  const markedTime = useNavigation((navigation) => navigation.markedTime) ?? undefined;
  const element = useRef<HTMLDivElement>(null);
  const [move, setMove] = useState<Move | null>(null);
  const trial = useTrial(caseId, move);
  const preview = trial?.result;
  const build = useCallback(
    (context: ChartContext) => rateChart(result, context, { quantity, markedTime, preview }),
    [result, quantity, markedTime, preview],
  );

  useEffect(() => {
    if (markedTime !== undefined) element.current?.scrollIntoView({ block: 'nearest' });
  }, [markedTime]);

  return (
    <div ref={element}>
      <Group gap="xs" mt={8} mb={4} wrap="nowrap">
        <SegmentedControl
          aria-label={t('shell.results.quantity')}
          value={quantity}
          data={QUANTITIES.map((value) => ({ value, label: t(`symbols.${value}`) }))}
          onChange={(chosen) => useResultChoices.setState({ quantity: chosen })}
        />
        {markedTime !== undefined && (
          <Button variant="default" size="compact-xs" leftSection={<IconX size={12} />} onClick={() => markTime(null)}>
            {t('shell.results.unmark', { time: markedTime })}
          </Button>
        )}
        <Text size="xs" c="dimmed" ml="auto" ta="right">
          {t('shell.results.basis', {
            size: result.criticalSize,
            unit: result.units.length,
            error: format.number(result.numericalError, 1),
          })}
        </Text>
      </Group>
      <ChartView
        build={build}
        size="full"
        height="clamp(250px, 36vh, 460px)"
        overlay={(area) => <MovableInspections {...{ caseId, result, area, move, trial }} onMove={setMove} />}
      />
    </div>
  );
}
