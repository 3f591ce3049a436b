import type { ReactElement } from 'react';
import type { StoredCase } from '../../src-shared/project/model';
import { PlanOptionsRow, PlanRow } from '../plan/PlanRows';
import { useProject, useWording } from '../state';
import { useCaseEditing } from './case-editing';
import { AstrassRow, CriteriaRow, CriticalSizeRow, DescriptionRow, ServiceRow, TimesRow, UnitsRow } from './CaseRows';
import { EarlyGrowthRow } from './EarlyGrowthRow';
import { FocusScope } from './FocusScope';
import classes from './inputs.module.css';
import { InspectionsRow } from './InspectionsRow';
import { RoleRow } from './RoleRow';
import { GrowthScatterRow, LocationsRow } from './ScatterRows';

function CaseInputs({ stored }: { stored: StoredCase }): ReactElement {
  const { t } = useWording();
  const editing = useCaseEditing(stored);
  return (
    <FocusScope className={classes.panel} aria-label={t('inputs.title')}>
      <CriteriaRow editing={editing} />
      <UnitsRow editing={editing} />
      <ServiceRow editing={editing} />
      <RoleRow editing={editing} field="initialFlaw" role="flaw" />
      <RoleRow editing={editing} field="growth" role="growth" />
      <GrowthScatterRow editing={editing} />
      <EarlyGrowthRow caseId={stored.id} editing={editing} />
      <RoleRow editing={editing} field="geometry" role="geometry" />
      <RoleRow editing={editing} field="toughness" role="toughness" />
      <RoleRow editing={editing} field="maxStress" role="maxStress" />
      <CriticalSizeRow editing={editing} />
      <InspectionsRow editing={editing} />
      <PlanRow caseId={stored.id} editing={editing} />
      <PlanOptionsRow caseId={stored.id} editing={editing} />
      <RoleRow editing={editing} field="repairFlaw" role="flaw" />
      <LocationsRow editing={editing} />
      <AstrassRow editing={editing} />
      <TimesRow editing={editing} />
      <DescriptionRow editing={editing} />
    </FocusScope>
  );
}

/** Every input of a section. It fills its parent's height, and scrolls by itself. */
export function InputsPanel({ caseId }: { caseId: string }): ReactElement | null {
  const stored = useProject(({ cases }): StoredCase | undefined => cases[caseId]);
  return stored ? <CaseInputs key={caseId} stored={stored} /> : null;
}
