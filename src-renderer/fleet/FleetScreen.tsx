import type { ReactElement } from 'react';
import { fleetCaseSchema } from '../../src-engine/fleet/schema';
import type { StoredCase } from '../../src-shared/project/model';
import { useCaseBinding } from '../cases/case-binding';
import { StudyFrame } from '../studies/StudyFrame';

export function FleetScreen({ stored }: { stored: StoredCase }): ReactElement {
  const editing = useCaseBinding(stored, fleetCaseSchema);
  return (
    <StudyFrame kind="fleet" stored={stored} editing={editing} inputs={null}>
      {() => null}
    </StudyFrame>
  );
}
