import { Anchor, Button, Group, NativeSelect, Text, Title } from '@mantine/core';
import { useCallback, useMemo, type ReactElement } from 'react';
import type { AircraftState, FleetState, PointOnTail, PointState } from '../../src-engine/fleet/state';
import type { ChartContext } from '../../src-shared/charts/chart';
import { tailRiskChart } from '../../src-shared/charts/fleet';
import { unitsIn } from '../../src-shared/project/drafts';
import { fleetOf } from '../../src-shared/project/model';
import { flagNotes } from '../../src-shared/results/fleet/due-list';
import { tailHoursTable, workDoneTable } from '../../src-shared/results/fleet/record';
import { aircraftFlags, aircraftPointsTable } from '../../src-shared/results/fleet/status';
import { itemText, nextWorkText, standingRatings } from '../../src-shared/results/fleet/words';
import { DemandedProgress } from '../cases/DemandedResult';
import { writeFile } from '../commands/project-files';
import { ChartView } from '../components/ChartView';
import { ScreenFrame } from '../components/ScreenFrame';
import { StatusMarker } from '../components/StatusMarker';
import { WordedTableView } from '../components/WordedTableView';
import { api, navigate, useProject, useWording } from '../state';
import { useFleetMessages, useFleetState } from '../state/fleet';
import classes from './fleet.module.css';
import { FleetResult } from './FleetResult';
import { useFleetPlace } from './place';
import { PointChoice } from './PointChoice';
import { recordDue, recordWork } from './work/RecordWorkDialog';

interface Props {
  state: FleetState;
  aircraft: AircraftState;
}

function Standing({ state, aircraft }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { standing, status, hours, hoursDate, equivalentHours, hoursPerYear } = aircraft;
  const rating = standingRatings[standing];
  const facts = [
    t(`fleetState.statuses.${status}`),
    hours !== null && t('board.aircraft.hours', { hours, date: hoursDate }),
    equivalentHours !== null && t('board.aircraft.equivalent', { hours: equivalentHours }),
    hoursPerYear > 0 && t('board.aircraft.rate', { hours: Math.round(hoursPerYear) }),
  ];
  return (
    <div style={{ paddingLeft: 8 }}>
      <Group gap={8} wrap="nowrap">
        <StatusMarker rating={rating ?? null} fontSize={12} />
        <Title order={2} c={rating && `var(--risk-${rating})`}>
          {nextWorkText(aircraft, state.asOf, wording)}
        </Title>
        <Text c="dimmed" ml="auto" ta="right">
          {facts.filter(Boolean).join(' · ')}
        </Text>
      </Group>
      {flagNotes(aircraftFlags(aircraft), wording).map((note) => (
        <Text key={note} size="xs" fw={500} c="var(--caution)" mt={4}>
          {note}
        </Text>
      ))}
    </div>
  );
}

function RiskChart({
  point,
  onTail,
  limit,
}: {
  point: PointState;
  onTail: PointOnTail;
  limit: number;
}): ReactElement | null {
  const { caseId } = point;
  const unit = useProject(({ cases }) =>
    Object.hasOwn(cases, caseId) ? unitsIn(cases[caseId].draft)?.length : undefined,
  );
  const build = useCallback(
    (context: ChartContext) => tailRiskChart(onTail, limit, unit ?? 'mm', context),
    [onTail, limit, unit],
  );
  return unit ? <ChartView build={build} size="full" height="clamp(260px, 36vh, 460px)" /> : null;
}

function Points({ state, aircraft }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { controlPoints } = state;
  const pointId = useFleetPlace((place) => place.pointId) ?? aircraft.next?.pointId;
  const point = controlPoints.find(({ id }) => id === pointId) ?? controlPoints[0];
  const onTail = aircraft.points.at(controlPoints.indexOf(point));
  const table = useMemo(() => aircraftPointsTable(state, aircraft, wording), [state, aircraft, wording]);
  return (
    <>
      <section aria-label={t('life.timeline.title')}>
        <Group gap="xs" pl={8} mb={4} wrap="nowrap">
          <NativeSelect
            aria-label={t('fields.controlPoint')}
            maw={320}
            value={point.id}
            data={controlPoints.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={({ currentTarget }) => useFleetPlace.setState({ pointId: currentTarget.value })}
          />
          {onTail ? (
            <>
              <Text>{itemText(onTail.next, state.asOf, wording)}</Text>
              <Button variant="default" size="compact-xs" flex="none" onClick={() => void recordDue([onTail.next])}>
                {t('board.due.record')}
              </Button>
            </>
          ) : (
            <Text c="dimmed">{t('fleetState.standings.unknown')}</Text>
          )}
        </Group>
        {onTail && point.learning && <RiskChart point={point} onTail={onTail} limit={point.learning.limit} />}
      </section>
      <WordedTableView
        table={table}
        maxHeight={360}
        lead={(row, name) => (
          <PointChoice id={controlPoints[row].id} chosen={controlPoints[row] === point}>
            {name}
          </PointChoice>
        )}
      />
    </>
  );
}

function Record({ aircraftId }: { aircraftId: string }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const project = useProject((whole) => whole);
  const [work, hours] = useMemo(
    () =>
      [workDoneTable, tailHoursTable].map((tableOf) => {
        const table = tableOf(project, aircraftId, wording);
        return { ...table, rows: [...table.rows].reverse() };
      }),
    [project, aircraftId, wording],
  );
  return (
    <div className={classes.record}>
      <WordedTableView table={work} maxHeight={300} empty={t('board.aircraft.noWork')} />
      <WordedTableView
        table={{ ...hours, title: t('board.aircraft.hoursLog') }}
        maxHeight={300}
        empty={t('board.work.noHours')}
      />
    </div>
  );
}

/** One aircraft: what is due, its risk over its timeline at each control point, and its record. */
export function AircraftPage({ aircraftId }: { aircraftId: string }): ReactElement {
  const { t } = useWording();
  const demanded = useFleetState();
  useFleetMessages(demanded);
  const { tail } = useProject((project) => fleetOf(project).aircraft[aircraftId]);
  const title = (
    <>
      <Anchor component="button" inherit c="inherit" onClick={() => navigate({ screen: 'fleet' })}>
        {t('shell.screens.fleet')}
      </Anchor>
      <Text span inherit c="dimmed" fw={400} mx={4}>
        {' › '}
      </Text>
      {t('board.aircraft.title', { tail })}
    </>
  );
  const tools = (
    <>
      <DemandedProgress demanded={demanded} />
      <Button variant="default" onClick={() => void writeFile(() => api.saveAircraftPapers(aircraftId))}>
        {t('board.aircraft.papers')}
      </Button>
      <Button onClick={() => void recordWork()}>{t('menu.commands.recordWork')}</Button>
    </>
  );
  return (
    <ScreenFrame title={title} tools={tools}>
      <FleetResult>
        {(state) => {
          const aircraft = state.aircraft.find(({ id }) => id === aircraftId);
          return (
            <div className={classes.page}>
              {aircraft && <Standing state={state} aircraft={aircraft} />}
              {aircraft && aircraft.standing !== 'retired' && <Points state={state} aircraft={aircraft} />}
              <Record aircraftId={aircraftId} />
            </div>
          );
        }}
      </FleetResult>
    </ScreenFrame>
  );
}
