import { Divider, Group, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { convertDraft } from '../../src-engine/input/conversion';
import type { Units } from '../../src-engine/input/units';
import { roles } from '../../src-engine/risk/roles';
import { isInputDataset, type Dataset, type InputDataset } from '../../src-shared/project/model';
import { isTableReference } from '../../src-shared/project/table-reference';
import { statusOf } from '../../src-shared/project/provenance';
import { HelpIcon } from '../components/fields/HelpIcon';
import { ScreenFrame } from '../components/ScreenFrame';
import { useInputDrawing } from '../inputs/drawings';
import { useStale } from '../inputs/fit-origin';
import { Picture } from '../inputs/Picture';
import { RoleFields } from '../inputs/RoleFields';
import { SourceFields } from '../inputs/SourceFields';
import { StateMarks } from '../inputs/StateMarks';
import { UnitsFields, type UnitsChange } from '../inputs/UnitsFields';
import { edit, useProject, useWording } from '../state';
import { bindDataset } from './dataset-binding';
import { putDataset, usersOf } from './dataset-edits';
import { DatasetActions } from './DatasetActions';
import classes from './datasets.module.css';
import { DatasetsScreen } from './DatasetsScreen';
import { RecordsScreen } from './RecordsScreen';
import { UsedBy } from './UsedBy';

const VISIBLE_ROWS = 12;

function DatasetEditor({ dataset }: { dataset: InputDataset }): ReactElement {
  const { t } = useWording();
  const { id, name, role, units, draft } = dataset;
  const project = useProject((whole) => whole);
  const users = usersOf(id, project);
  const binding = bindDataset(dataset);
  const drawing = useInputDrawing('dataset', role, draft, units);
  const stale = useStale(draft.source);

  const changeUnits = (to: Units, way: UnitsChange): void => {
    const values = way === 'convert' ? convertDraft(draft, roles[role], units, to) : draft;
    edit(putDataset('change', { ...dataset, units: to, draft: values }));
  };
  const tools = (
    <>
      <StateMarks problems={binding.problems} status={statusOf(draft)} stale={stale} />
      <DatasetActions dataset={dataset} userCount={users.length} />
    </>
  );
  return (
    <ScreenFrame title={name} tools={tools}>
      <div className={classes.editor}>
        <div className={classes.form}>
          <Group gap={4}>
            <Title order={2} size="sm">
              {t(`roles.${role}`)}
            </Title>
            <HelpIcon subject={t(`roles.${role}`)} text={t(`inputs.help.${role === 'flaw' ? 'initialFlaw' : role}`)} />
          </Group>
          <RoleFields role={role} binding={binding} units={units} visibleRows={VISIBLE_ROWS} />
          <Divider my={4} />
          <SourceFields binding={binding} />
          <Divider my={4} />
          <UnitsFields units={units} onChange={changeUnits} />
        </div>
        <div className={classes.form}>
          <Picture drawing={drawing} size="full" />
          <UsedBy users={users} hint={t('inputs.datasets.howToUse')} />
        </div>
      </div>
    </ScreenFrame>
  );
}

/** One dataset; or the list, once Undo has taken that dataset away. */
export function DatasetScreen({ id }: { id: string }): ReactElement {
  const dataset = useProject(({ datasets }): Dataset | undefined => datasets[id]);
  if (dataset && isInputDataset(dataset)) return <DatasetEditor key={id} dataset={dataset} />;
  if (!dataset || !isTableReference(dataset.draft)) return <DatasetsScreen />;
  return <RecordsScreen key={id} dataset={dataset} reference={dataset.draft} />;
}
