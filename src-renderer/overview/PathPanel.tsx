import { Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { PathResult } from '../../src-engine/path/result';
import { pathChart } from '../../src-shared/charts/joint';
import { sectionLabel, type ControlPoint } from '../../src-shared/project/control-points';
import { pathCaseOf, pathSlot } from '../../src-shared/project/path-case';
import { actionText } from '../../src-shared/results/verdict';
import { DemandedResult } from '../cases/DemandedResult';
import { useProject, useWording } from '../state';
import { useComputed } from '../state/on-demand';
import { awaitedAssessment, useSession } from '../state/session';
import { useStaleness } from '../state/staleness';
import { JointRisk, type JointChart } from './JointRisk';
import classes from './overview.module.css';

function Path({ point, path }: { point: ControlPoint; path: PathResult }): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const chart = useMemo(
    (): JointChart => (quantity, context) => pathChart(path, point.sections.map(sectionLabel), quantity, context),
    [path, point],
  );
  const headline = t('aircraft.pathHeadline', { action: actionText(path, wording) });
  const notes = [
    t('aircraft.pathBasis', { error: format.number(100 * path.numericalError, 1) }),
    ...path.messages.map(wording.say),
  ];
  const stale = useStaleness(point.sections.map(({ id }) => id)) !== null;
  return (
    <div data-stale={stale}>
      <JointRisk headline={headline} risk={path} chart={chart} notes={notes} />
    </div>
  );
}

/** The whole path of a control point that has several sections. */
export function PathPanel({ point }: { point: ControlPoint }): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const complete = useSession(({ assessments }) =>
    point.sections.every(({ id }) => (assessments[id] ?? awaitedAssessment).state !== 'incomplete'),
  );
  const input = useMemo(() => (complete ? pathCaseOf(point, project) : null), [complete, point, project]);
  const demanded = useComputed(pathSlot(point), input);
  return (
    <section aria-label={t('aircraft.path')} className={classes.panel}>
      {!complete && <Text c="dimmed">{t('aircraft.pathWaits')}</Text>}
      <DemandedResult demanded={demanded}>{(path) => <Path point={point} path={path} />}</DemandedResult>
    </section>
  );
}
