import { useMemo, type ReactElement } from 'react';
import { fleetProgrammeCaseSchema } from '../../../src-engine/studies/fleet-programme/schema';
import type { StoredCase } from '../../../src-shared/project/model';
import { useCaseBinding } from '../../cases/case-binding';
import { unitsOf } from '../../inputs/new-draft';
import { StudyFrame } from '../StudyFrame';
import { CrackRows } from './CrackRows';
import { FleetProgrammeResults } from './FleetProgrammeResults';
import { AircraftRow, HumanFactorRow, LimitsRow, ScheduleRow, TestsRow } from './ProgrammeRows';

export function FleetProgrammeScreen({ stored }: { stored: StoredCase }): ReactElement {
  // A case file may name no units. The first edit then records those on show, so that a linked POD is converted to them.
  const withUnits = useMemo(() => ({ ...stored, draft: { units: unitsOf(stored.draft), ...stored.draft } }), [stored]);
  const editing = useCaseBinding(withUnits, fleetProgrammeCaseSchema);
  const { root } = editing;
  const inputs = (
    <>
      <AircraftRow root={root} />
      <CrackRows caseId={stored.id} editing={editing} />
      <HumanFactorRow root={root} />
      <ScheduleRow root={root} />
      <TestsRow root={root} />
      <LimitsRow root={root} />
    </>
  );
  return (
    <StudyFrame kind="fleet" {...{ stored, editing, inputs }}>
      {(result) => <FleetProgrammeResults result={result} />}
    </StudyFrame>
  );
}
