import { Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { AircraftTotal, Contribution } from '../../src-engine/aircraft/total';
import {
  AIRCRAFT_SLOT,
  shareText,
  totalBasis,
  totalCautions,
  totalHeadline,
  type AircraftRisk,
} from '../../src-shared/results/aircraft';
import { totalChart } from '../../src-shared/charts/joint';
import { isLeftOut } from '../../src-shared/project/control-points';
import { DemandedResult } from '../cases/DemandedResult';
import { DataTable, type Column } from '../components/DataTable';
import { api, useProject, useWording } from '../state';
import { useControlPoints } from '../state/control-points';
import { useDemanded, type Demanded } from '../state/on-demand';
import { awaitedAssessment, useSession } from '../state/session';
import { JointRisk, type JointChart } from './JointRisk';
import classes from './overview.module.css';

const MOST_CONTRIBUTORS = 10;

/** It is asked for once every control point's first section has settled. */
function useAircraftRisk(): Demanded<AircraftRisk> {
  const points = useControlPoints();
  const criteria = useProject(({ settings }) => settings.criteria);
  const assessments = useSession((session) => session.assessments);
  const unsaved = useSession((session) => session.unsaved);
  const { key, settled } = useMemo(() => {
    const members = points.map(({ name, sections }) => {
      const [{ id }] = sections;
      const { state, resultHash, outdated } = assessments[id] ?? awaitedAssessment;
      return { name, state, resultHash, outdated, leftOut: isLeftOut({ sections }) };
    });
    return { key: JSON.stringify([criteria, members]), settled: members.every(({ state }) => state !== 'computing') };
  }, [points, criteria, assessments]);
  return useDemanded(AIRCRAFT_SLOT, key, settled && !unsaved, () => api.aircraftRisk());
}

function Total({ risk, total }: { risk: AircraftRisk; total: AircraftTotal }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { counted } = risk;
  const chart = useMemo(
    (): JointChart => (quantity, context) => totalChart(total, counted, quantity, context),
    [total, counted],
  );
  const headline = totalHeadline(total, risk, wording);
  const columns: Column<Contribution>[] = [
    {
      title: t('aircraft.contributors'),
      cell: ({ member }) => <div className={classes.name}>{counted[member].name}</div>,
    },
    {
      title: t('aircraft.columns.ofFailures'),
      numeric: true,
      cell: ({ ofFailures }) => shareText(ofFailures, wording),
    },
    { title: t('aircraft.columns.ofPeak'), numeric: true, cell: ({ ofPeak }) => shareText(ofPeak, wording) },
  ];
  return (
    <JointRisk headline={headline} risk={total} chart={chart} notes={totalBasis(risk, wording)}>
      <DataTable
        label={t('aircraft.contributors')}
        columns={columns}
        rows={total.contributions.slice(0, MOST_CONTRIBUTORS)}
      />
    </JointRisk>
  );
}

export function TotalPanel(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  return (
    <section aria-label={t('aircraft.total')} className={classes.panel}>
      <DemandedResult demanded={useAircraftRisk()}>
        {(risk) => (
          <>
            {totalCautions(risk, wording).map((caution) => (
              <Text key={caution} fw={600} mb={8} c="var(--caution)">
                {caution}
              </Text>
            ))}
            {risk.total ? <Total risk={risk} total={risk.total} /> : <Text c="dimmed">{t('aircraft.noTotal')}</Text>}
          </>
        )}
      </DemandedResult>
    </section>
  );
}
