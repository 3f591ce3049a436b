import { Stack, Text } from '@mantine/core';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { RiskCurve } from '../../src-engine/risk/result';
import type { Chart, ChartContext } from '../../src-shared/charts/chart';
import { jointQuantities, type JointQuantity } from '../../src-shared/charts/joint';
import { crossingText, reachedCrossings } from '../../src-shared/results/verdict';
import { ChartView } from '../components/ChartView';
import { VerdictReadings } from '../section/VerdictPanel';
import { useWording } from '../state';
import classes from './overview.module.css';

export type JointChart = (quantity: JointQuantity, context: ChartContext) => Chart;

interface Props {
  headline: string;
  risk: RiskCurve;
  /** A second verdict, which stands beside the first. */
  beside?: { headline: string; result: RiskCurve };
  cautions?: string[];
  /** Memoise it. */
  chart: JointChart;
  notes: string[];
  /** What stands above the crossings, beside the notes. */
  children?: ReactNode;
}

/** A risk that is made of parts: its verdict, λ(t) and F(t) beside theirs, its crossings, and what it assumes. */
export function JointRisk({ headline, risk, beside, cautions = [], chart, notes, children }: Props): ReactElement {
  const wording = useWording();
  const builds = useMemo(
    () => jointQuantities.map((quantity) => (context: ChartContext) => chart(quantity, context)),
    [chart],
  );
  return (
    <>
      <div className={beside && classes.verdicts}>
        <div>
          <VerdictReadings headline={headline} result={risk} />
        </div>
        {beside && (
          <div>
            <VerdictReadings {...beside} />
          </div>
        )}
      </div>
      {cautions.map((caution) => (
        <Text key={caution} size="xs" fw={500} mt={6} c="var(--caution)">
          {caution}
        </Text>
      ))}
      <div className={classes.halves}>
        {builds.map((build, i) => (
          <ChartView key={jointQuantities[i]} build={build} size="small" height={230} />
        ))}
        <Stack gap={4}>
          {notes.map((note) => (
            <Text key={note} size="xs" c="dimmed">
              {note}
            </Text>
          ))}
        </Stack>
        <Stack gap="xs">
          {children}
          <ul className={classes.crossings}>
            {reachedCrossings(risk).map((crossing) => (
              <li key={`${crossing.quantity} ${crossing.limit}`}>{crossingText(crossing, wording)}</li>
            ))}
          </ul>
        </Stack>
      </div>
    </>
  );
}
