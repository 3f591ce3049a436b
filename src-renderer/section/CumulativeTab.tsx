import { useCallback, type ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import type { ChartContext } from '../../src-shared/charts/chart';
import { cumulativeChart } from '../../src-shared/charts/cumulative';
import { ChartView } from '../components/ChartView';

export function CumulativeTab({ result }: { result: RiskResult }): ReactElement {
  const build = useCallback((context: ChartContext) => cumulativeChart(result, context), [result]);
  return <ChartView build={build} size="full" />;
}
