import { Button, Group, SegmentedControl, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useCallback, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import type { ChartContext } from '../../src-shared/charts/chart';
import { rateChart } from '../../src-shared/charts/rate';
import { timelineHeight } from '../../src-shared/charts/timeline';
import { timelineOf, type Timeline } from '../../src-shared/project/timeline';
import { ChartView } from '../components/ChartView';
import { HelpIcon } from '../components/fields/HelpIcon';
import { useProject, useWording } from '../state';
import { markTime, useNavigation } from '../state/navigation';
import { AddMenu } from '../timeline/AddMenu';
import { Handles } from '../timeline/Handles';
import { useTrial, type Move } from '../timeline/trial';
import { useResultChoices } from './result-choices';

const QUANTITIES = ['lambda', 'sfpof'] as const;

/** It stays the same object through edits of other inputs, so that they do not redraw the chart. */
function useTimeline(caseId: string, { plan }: RiskResult): Timeline {
  const { usage, inspections, modifications, flown } = useProject(({ cases }) => cases[caseId].draft);
  return useMemo(
    () => timelineOf({ usage, inspections, modifications, flown }, plan?.times),
    [usage, inspections, modifications, flown, plan],
  );
}

export function RatePanel({ caseId, result }: { caseId: string; result: RiskResult }): ReactElement {
  const { t, format } = useWording();
  const quantity = useResultChoices((choices) => choices.quantity);
  const markedTime = useNavigation((navigation) => navigation.markedTime) ?? undefined;
  const element = useRef<HTMLDivElement>(null);
  const [move, setMove] = useState<Move | null>(null);
  const trial = useTrial(caseId, move);
  const preview = trial?.result;
  const timeline = useTimeline(caseId, result);
  const build = useCallback(
    (context: ChartContext) => rateChart(result, context, { quantity, markedTime, preview, timeline }),
    [result, quantity, markedTime, preview, timeline],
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
        <Group gap={2} wrap="nowrap">
          <AddMenu caseId={caseId} />
          <HelpIcon subject={t('life.timeline.title')} text={t('life.help.timeline')} />
        </Group>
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
        height={`calc(clamp(240px, 33vh, 460px) + ${timelineHeight(timeline)}px)`}
        overlay={(area) => <Handles {...{ caseId, result, timeline, area, move, trial }} onMove={setMove} />}
      />
    </div>
  );
}
