import { Anchor, Group, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { PathResult } from '../../src-engine/path/result';
import type { Outcome } from '../../src-shared/api';
import type { ControlPoint } from '../../src-shared/project/control-points';
import { pathSlot } from '../../src-shared/project/path-case';
import { boundHeadline, boundOf } from '../../src-shared/results/path';
import { actionText, decisionOf, worstText, type Judged } from '../../src-shared/results/verdict';
import { DataTable, type Column } from '../components/DataTable';
import { StatusMarker } from '../components/StatusMarker';
import { api, navigate, useWording } from '../state';
import { useDemanded } from '../state/on-demand';
import { useStaleness } from '../state/staleness';
import classes from './overview.module.css';
import { usePathCase } from './path-case';

const ROW_HEIGHT = 46;
/** Only the paths in sight are computed. */
const MAX_HEIGHT = 30 + 4.5 * ROW_HEIGHT;

function Finding({ headline, judged }: { headline: string; judged: Judged }): ReactElement {
  const wording = useWording();
  return (
    <Group gap={8} wrap="nowrap" title={headline}>
      <StatusMarker rating={decisionOf(judged).rating} fontSize={12} />
      <div className={classes.finding}>
        <Text inherit fw={600} truncate>
          {headline}
        </Text>
        <div className={classes.note}>
          {worstText(judged, wording)} · F = {wording.format.risk(judged.verdict.cumulative.value)}
        </div>
      </div>
    </Group>
  );
}

function Findings({ point }: { point: ControlPoint }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const input = usePathCase(point);
  const key = useMemo(() => input && JSON.stringify(input), [input]);
  // A path's messages do not name its control point, so they are left to that one's own screen.
  const ask = async (): Promise<Outcome<PathResult | null>> => {
    const outcome = (await api.computeCached(pathSlot(point), input ?? {})) as Outcome<PathResult | null>;
    return outcome.ok && outcome.value ? { ok: true, value: { ...outcome.value, messages: [] } } : outcome;
  };
  const { result, state, stale } = useDemanded(pathSlot(point), key, true, ask);
  const outdated = useStaleness(point.sections.map(({ id }) => id)) !== null;
  if (!result) {
    const waiting = state === 'computing' ? t('shell.jobs.compute') : t('aircraft.pathWaits');
    return <Text c="dimmed">{state === 'computing' || !input ? waiting : t('report.incomplete.label')}</Text>;
  }
  return (
    <div className={classes.findings} data-stale={stale || outdated}>
      <Finding headline={actionText(result, wording)} judged={result} />
      <Finding headline={boundHeadline(result, wording)} judged={boundOf(result)} />
    </div>
  );
}

/** The verdict on each whole path, beside its bound. */
export function PathList({ points }: { points: ControlPoint[] }): ReactElement | null {
  const { t } = useWording();
  const rows = points.filter(({ sections }) => sections.length > 1);
  if (rows.length === 0) return null;
  const columns: Column<ControlPoint>[] = [
    {
      title: t('aircraft.path'),
      width: '20%',
      cell: ({ name, sections: [{ id }] }) => (
        <Anchor
          component="button"
          inherit
          fw={600}
          className={classes.name}
          onClick={() => navigate({ screen: 'controlPoint', id })}
        >
          {t('aircraft.pathOf', { name })}
        </Anchor>
      ),
    },
    { title: t('shell.verdict.label'), cell: (point) => <Findings key={point.key} point={point} /> },
  ];
  return (
    <div className={classes.paths}>
      <DataTable
        label={t('aircraft.paths')}
        columns={columns}
        rows={rows}
        rowHeight={ROW_HEIGHT}
        maxHeight={MAX_HEIGHT}
      />
    </div>
  );
}
