import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { crossingText, firstCrossing } from '../../src-shared/results/verdict';
import { useWording } from '../state';
import classes from './timeline.module.css';
import type { Trial } from './trial';

function Consequences({ before, after }: { before: RiskResult; after: RiskResult }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const fresh = firstCrossing({
    ...after,
    crossings: after.crossings.filter((_, i) => before.crossings[i].time === null),
  });
  const passed = fresh ?? firstCrossing(after);
  return (
    <>
      {(['sfpof', 'cumulative'] as const).map((name) => (
        <div key={name}>
          {t(`postponing.${name}`, { before: before.verdict[name].value, after: after.verdict[name].value })}
        </div>
      ))}
      <Text inherit fw={600} c={passed && 'var(--caution)'}>
        {passed
          ? t(fresh ? 'postponing.passes' : 'postponing.stillPasses', { crossing: crossingText(passed, wording) })
          : t('postponing.within')}
      </Text>
    </>
  );
}

interface Props {
  name: string;
  from: number;
  to: number;
  before: RiskResult;
  trial: Trial | null;
}

/** What moving a mark costs. Its figures are dimmed while they are still those of an earlier position. */
export function TrialReadOut({ name, from, to, before, trial }: Props): ReactElement {
  const { t, say } = useWording();
  const behind = trial?.move.time !== to;
  return (
    <div className={classes.readOut} role="status" aria-label={t('postponing.preview')} aria-busy={behind}>
      <strong>{t('postponing.moved', { name, from, to })}</strong>
      <Text component="div" inherit opacity={behind ? 0.6 : 1}>
        {trial?.result && <Consequences before={before} after={trial.result} />}
        {trial?.problem && say(trial.problem)}
      </Text>
      <Text inherit c="dimmed">
        {t('postponing.keys')}
      </Text>
    </div>
  );
}
