import { Button, Stack, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import type { FleetOutlook } from '../../src-engine/fleet/result';
import { DEFAULT_YEARS, fleetCaseSchema } from '../../src-engine/fleet/schema';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';
import { statusOf } from '../../src-shared/project/provenance';
import { fleetStatements, fleetTitle } from '../../src-shared/results/fleet';
import { useCaseBinding } from '../cases/case-binding';
import { DemandedResult } from '../cases/DemandedResult';
import { BoundNumber } from '../components/fields/NumberField';
import { ScreenFrame } from '../components/ScreenFrame';
import { ActionsMenu } from '../control-points/ActionItems';
import { replaceRecords } from '../import/imports';
import { Remarks } from '../import/Remarks';
import { FocusScope } from '../inputs/FocusScope';
import { useLinkedDataset } from '../inputs/RoleInput';
import { StateMarks } from '../inputs/StateMarks';
import { navigate, useWording } from '../state';
import { useFleetOutlook } from './fleet-outlook';
import { OutlookTabs } from './OutlookTabs';
import classes from './fleet.module.css';
import { TailFields } from './TailFields';

function Statements({ outlook }: { outlook: FleetOutlook }): ReactElement {
  const wording = useWording();
  return (
    <Stack gap={4}>
      <Title order={2}>{fleetTitle(outlook, wording)}</Title>
      {fleetStatements(outlook, wording).map((text) => (
        <Text key={text} fw={500}>
          {text}
        </Text>
      ))}
      <Remarks messages={outlook.messages} />
    </Stack>
  );
}

/** A fleet of tail numbers: which aircraft is next, and what the coming years will bring. */
export function OutlookScreen({ stored }: { stored: StoredCase }): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const { root, resolved } = useCaseBinding(stored, fleetCaseSchema);
  const dataset = useLinkedDataset(stored.draft.data);
  const live = useFleetOutlook(stored.id);
  const columns = isTableReference(resolved.data) ? resolved.data.columns.map(({ name }) => name) : [];
  const tools = (
    <>
      <StateMarks problems={[]} status={statusOf(resolved.data)} />
      {dataset && (
        <>
          <Button variant="default" onClick={() => navigate({ screen: 'dataset', id: dataset.id })}>
            {t('fleet.edit')}
          </Button>
          <Button variant="default" onClick={() => void replaceRecords(dataset)}>
            {t('fleet.replace')}
          </Button>
        </>
      )}
      <ActionsMenu />
    </>
  );
  return (
    <ScreenFrame title={caseTitle(stored, wording)} tools={tools}>
      <div className={classes.body}>
        <div className={classes.head}>
          <DemandedResult demanded={live}>{(outlook) => <Statements outlook={outlook} />}</DemandedResult>
          <FocusScope className={classes.form} aria-label={t('fleet.settings')}>
            <TailFields root={root} columns={columns} />
            <BoundNumber binding={root.at('years')} placeholder={format.editable(DEFAULT_YEARS)} />
          </FocusScope>
        </div>
        {live.result && (
          <div data-stale={live.stale} aria-busy={live.stale}>
            <OutlookTabs outlook={live.result} />
          </div>
        )}
      </div>
    </ScreenFrame>
  );
}
