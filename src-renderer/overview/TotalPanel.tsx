import { Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { AircraftTotal } from '../../src-engine/aircraft/total';
import {
  AIRCRAFT_SLOT,
  contributorTable,
  totalBasis,
  totalCautions,
  totalHeadline,
  type AircraftRisk,
} from '../../src-shared/results/aircraft';
import { totalChart } from '../../src-shared/charts/joint';
import { isLeftOut } from '../../src-shared/project/control-points';
import { DemandedResult } from '../cases/DemandedResult';
import { WordedTableView } from '../components/WordedTableView';
import { api, useProject, useWording } from '../state';
import { useControlPoints } from '../state/control-points';
import { useDemanded, type Demanded } from '../state/on-demand';
import { awaitedAssessment, useSession } from '../state/session';
import { JointRisk, type JointChart } from './JointRisk';
import classes from './overview.module.css';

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
  const { counted } = risk;
  const chart = useMemo(
    (): JointChart => (quantity, context) => totalChart(total, counted, quantity, context),
    [total, counted],
  );
  const headline = totalHeadline(total, risk, wording);
  return (
    <JointRisk headline={headline} risk={total} chart={chart} notes={totalBasis(risk, wording)}>
      <WordedTableView table={contributorTable(risk, wording)} />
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
