import type { ReactElement } from 'react';
import type { StoredCase } from '../../src-shared/project/model';
import { ConfigurationsRow } from '../life/ConfigurationsRow';
import { InspectionsRow } from '../life/InspectionsRow';
import { ModificationsRow } from '../life/ModificationsRow';
import { RepairsRow } from '../life/RepairsRow';
import { UsageRow } from '../life/UsageRow';
import { PlanOptionsRow, PlanRow } from '../plan/PlanRows';
import { useProject, useWording } from '../state';
import { useCaseEditing } from './case-editing';
import { AstrassRow, CriteriaRow, CriticalSizeRow, DescriptionRow, ServiceRow, TimesRow, UnitsRow } from './CaseRows';
import { EarlyGrowthRow } from './EarlyGrowthRow';
import { FocusScope } from './FocusScope';
import { InputGroup } from './InputGroup';
import classes from './inputs.module.css';
import { RoleRow } from './RoleRow';
import { GrowthScatterRow, LocationsRow } from './ScatterRows';

function CaseInputs({ stored }: { stored: StoredCase }): ReactElement {
  const { t } = useWording();
  const editing = useCaseEditing(stored);
  return (
    <FocusScope className={classes.panel} aria-label={t('inputs.title')}>
      <InputGroup title={t('life.groups.structure')}>
        <RoleRow editing={editing} field="initialFlaw" role="flaw" />
        <RoleRow editing={editing} field="growth" role="growth" />
        <RoleRow editing={editing} field="geometry" role="geometry" />
        <RoleRow editing={editing} field="toughness" role="toughness" />
        <GrowthScatterRow editing={editing} />
        <EarlyGrowthRow caseId={stored.id} editing={editing} />
        <CriticalSizeRow editing={editing} />
        <LocationsRow editing={editing} />
      </InputGroup>
      <InputGroup title={t('life.groups.loads')}>
        <RoleRow editing={editing} field="maxStress" role="maxStress" />
        <UsageRow caseId={stored.id} editing={editing} />
      </InputGroup>
      <InputGroup title={t('life.groups.life')}>
        <ServiceRow editing={editing} />
        <InspectionsRow caseId={stored.id} editing={editing} />
        <PlanRow caseId={stored.id} editing={editing} />
        <PlanOptionsRow caseId={stored.id} editing={editing} />
        <RepairsRow editing={editing} />
        <ModificationsRow caseId={stored.id} editing={editing} />
        <ConfigurationsRow editing={editing} />
      </InputGroup>
      <InputGroup title={t('life.groups.settings')}>
        <UnitsRow editing={editing} />
        <CriteriaRow editing={editing} />
        <AstrassRow editing={editing} />
        <TimesRow editing={editing} />
        <DescriptionRow editing={editing} />
      </InputGroup>
    </FocusScope>
  );
}

/** Every input of a section. It fills its parent's height, and scrolls by itself. */
export function InputsPanel({ caseId }: { caseId: string }): ReactElement | null {
  const stored = useProject(({ cases }): StoredCase | undefined => cases[caseId]);
  return stored ? <CaseInputs key={caseId} stored={stored} /> : null;
}
