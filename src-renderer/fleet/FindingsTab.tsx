import { Button, Stack, Text, Title } from '@mantine/core';
import { useCallback, useMemo, type ReactElement } from 'react';
import type { FleetState, Learning, PointState } from '../../src-engine/fleet/state';
import type { ChartContext } from '../../src-shared/charts/chart';
import { growthSpeedChart } from '../../src-shared/charts/fleet';
import { asDraft } from '../../src-shared/project/drafts';
import {
  findingsStatements,
  findingsTable,
  learns,
  learnsNothing,
  mayFlyTable,
  OFFERED_UNCERTAINTY,
} from '../../src-shared/results/fleet/findings';
import { ChartView } from '../components/ChartView';
import { WordedTableView } from '../components/WordedTableView';
import { changeSection } from '../section/change-section';
import { navigate, requestFocus, useProject, useWording } from '../state';
import classes from './fleet.module.css';
import { FleetResult } from './FleetResult';
import { useFleetPlace } from './place';
import { PointChoice } from './PointChoice';

function SpeedChart({ learning }: { learning: Learning }): ReactElement {
  const build = useCallback((context: ChartContext) => growthSpeedChart(learning, context), [learning]);
  return <ChartView build={build} size="full" height={220} />;
}

function Learnt({ point: { id, caseId }, learning }: { point: PointState; learning: Learning }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const draft = useProject(({ cases }) => (Object.hasOwn(cases, caseId) ? cases[caseId].draft : undefined));
  const { note } = asDraft(asDraft(draft?.sources).growthUncertainty);
  const offer = { offered: OFFERED_UNCERTAINTY };
  const accept = (): void => {
    useFleetPlace.setState({ pointId: id });
    changeSection(caseId, 'growthUncertainty', (before) => ({
      ...before,
      growthUncertainty: OFFERED_UNCERTAINTY,
      sources: { ...asDraft(before.sources), growthUncertainty: { note: t('board.findings.judgement', offer) } },
    }));
  };
  const change = (): void => {
    navigate({ screen: 'case', id: caseId });
    requestFocus(['growthUncertainty']);
  };
  return (
    <>
      <Text>{findingsStatements(learning, wording).join(' ')}</Text>
      {learnsNothing(learning) && <Button onClick={accept}>{t('board.findings.accept', offer)}</Button>}
      {learns(learning) && <SpeedChart learning={learning} />}
      {learns(learning) && typeof note === 'string' && (
        <Text size="xs" c="dimmed">
          {t('board.findings.source', { note })}
        </Text>
      )}
      <Button variant="default" size="compact-xs" onClick={change}>
        {t('board.findings.change')}
      </Button>
    </>
  );
}

/** A crack from which nothing is learnt asks for a decision, and so comes before any number of others. */
const interest = ({ learning }: PointState): number =>
  learning && learnsNothing(learning) ? Infinity : (learning?.findings.observed ?? -1);

function Findings({ state }: { state: FleetState }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { controlPoints } = state;
  const pointId = useFleetPlace((place) => place.pointId);
  const point =
    controlPoints.find(({ id }) => id === pointId) ??
    controlPoints.reduce((a, b) => (interest(b) > interest(a) ? b : a));
  const place = controlPoints.indexOf(point);
  const all = useMemo(() => findingsTable(state, wording), [state, wording]);
  const mayFly = useMemo(() => mayFlyTable(state, place, wording), [state, place, wording]);
  const untaught = controlPoints.map(({ learning }) => learning !== null && learnsNothing(learning));
  const remark = (row: number): ReactElement | false =>
    untaught[row] && (
      <Text span size="xs" fw={500} c="var(--caution)">
        {t('board.findings.untaught')}
      </Text>
    );
  return (
    <div className={classes.page}>
      <WordedTableView
        table={all}
        maxHeight={196}
        lead={(row, name) => (
          <PointChoice id={controlPoints[row].id} chosen={row === place}>
            {name}
          </PointChoice>
        )}
        actions={untaught.includes(true) ? remark : undefined}
      />
      <section className={classes.halves} aria-label={point.name}>
        <Stack gap={8} pl={8} align="flex-start">
          <Title order={2}>{point.name}</Title>
          {point.learning ? (
            <Learnt point={point} learning={point.learning} />
          ) : (
            <Text c="dimmed">{t(point.state === 'computing' ? 'shell.jobs.compute' : 'board.noResult')}</Text>
          )}
        </Stack>
        {point.learning && <WordedTableView table={mayFly} maxHeight={274} />}
      </section>
    </div>
  );
}

export function FindingsTab(): ReactElement {
  return <FleetResult>{(state) => <Findings state={state} />}</FleetResult>;
}
