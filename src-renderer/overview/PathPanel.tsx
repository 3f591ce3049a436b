import { Stack, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { PathResult } from '../../src-engine/path/result';
import { riskCaseSchema } from '../../src-engine/risk/schema';
import { pathChart } from '../../src-shared/charts/joint';
import { sectionLabel, type ControlPoint } from '../../src-shared/project/control-points';
import type { StoredCase } from '../../src-shared/project/model';
import { pathSlot } from '../../src-shared/project/path-case';
import { boundHeadline, boundOf, pathBasis, pathHeadline } from '../../src-shared/results/path';
import { useCaseBinding } from '../cases/case-binding';
import { DemandedResult } from '../cases/DemandedResult';
import { BoundNumber } from '../components/fields/NumberField';
import { useWording } from '../state';
import { useComputed } from '../state/on-demand';
import { useStaleness } from '../state/staleness';
import { JointRisk, type JointChart } from './JointRisk';
import classes from './overview.module.css';
import { usePathCase } from './path-case';

function Path({ point, path }: { point: ControlPoint; path: PathResult }): ReactElement {
  const wording = useWording();
  const chart = useMemo(
    (): JointChart => (quantity, context) => pathChart(path, point.sections.map(sectionLabel), quantity, context),
    [path, point],
  );
  const said = (notes: boolean): string[] =>
    path.messages.filter(({ level }) => (level === 'info') === notes).map(wording.say);
  const stale = useStaleness(point.sections.map(({ id }) => id)) !== null;
  return (
    <div data-stale={stale}>
      <JointRisk
        headline={pathHeadline(path, wording)}
        risk={path}
        beside={{ headline: boundHeadline(path, wording), result: boundOf(path) }}
        cautions={said(false)}
        chart={chart}
        notes={[pathBasis(path, wording), ...said(true)]}
      />
    </div>
  );
}

function EarlyGrowth({ stored, number }: { stored: StoredCase; number: number }): ReactElement {
  const { t } = useWording();
  const { root } = useCaseBinding(stored, riskCaseSchema);
  const label = t('aircraft.earlyGrowth.of', { section: sectionLabel(stored) || number });
  return <BoundNumber binding={root.at('earlyGrowth')} label={label} placeholder="0" />;
}

/** The whole path of a control point that has several sections. */
export function PathPanel({ point }: { point: ControlPoint }): ReactElement {
  const { t } = useWording();
  const input = usePathCase(point);
  const demanded = useComputed(pathSlot(point), input);
  return (
    <section aria-label={t('aircraft.path')} className={classes.panel}>
      <div className={classes.earlyGrowth}>
        <Stack gap={4} maw={420}>
          {point.sections.slice(1).map((stored, i) => (
            <EarlyGrowth key={stored.id} stored={stored} number={i + 2} />
          ))}
        </Stack>
        <Text size="xs" c="dimmed">
          {t('aircraft.earlyGrowth.help')}
        </Text>
      </div>
      {!input && <Text c="dimmed">{t('aircraft.pathWaits')}</Text>}
      <DemandedResult demanded={demanded}>{(path) => <Path point={point} path={path} />}</DemandedResult>
    </section>
  );
}
