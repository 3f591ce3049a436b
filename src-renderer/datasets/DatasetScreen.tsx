import { Anchor, Divider, Group, Text, Title } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { convertDraft } from '../../src-engine/input/conversion';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { roles } from '../../src-engine/risk/roles';
import type { Dataset } from '../../src-shared/project/model';
import { statusOf } from '../../src-shared/provenance';
import { caseTitle } from '../../src-shared/verdict';
import { HelpIcon } from '../components/fields/HelpIcon';
import { ScreenFrame } from '../components/ScreenFrame';
import { useDrawings, type Drawing } from '../inputs/drawings';
import { Picture } from '../inputs/Picture';
import { RoleFields } from '../inputs/RoleFields';
import { SourceFields } from '../inputs/SourceFields';
import { StateMarks } from '../inputs/StateMarks';
import { UnitsFields, type UnitsChange } from '../inputs/UnitsFields';
import { edit, navigate, useProject, useWording } from '../state';
import { bindDataset } from './dataset-binding';
import { putDataset, usersOf } from './dataset-edits';
import { DatasetActions } from './DatasetActions';
import classes from './datasets.module.css';
import { DatasetsScreen } from './DatasetsScreen';

const VISIBLE_ROWS = 12;

/** The engine draws cases, so the dataset is sent as the only input of one. */
function useDatasetDrawing({ role, units, draft }: Dataset): Drawing | undefined {
  const field = role === 'flaw' ? 'initialFlaw' : role;
  const asCase = useMemo(
    (): Draft => ({
      kind: 'risk',
      units,
      ...(field === 'pod' ? { inspections: [{ pod: draft }] } : { [field]: draft }),
    }),
    [field, units, draft],
  );
  const drawings = useDrawings('dataset', asCase, units);
  return field === 'pod' ? drawings.pods[0] : drawings[field];
}

function DatasetEditor({ dataset }: { dataset: Dataset }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { id, name, role, units, draft } = dataset;
  const project = useProject((whole) => whole);
  const users = usersOf(id, project);
  const binding = bindDataset(dataset);
  const drawing = useDatasetDrawing(dataset);

  const changeUnits = (to: Units, way: UnitsChange): void => {
    const values = way === 'convert' ? convertDraft(draft, roles[role].dimensions.fields, units, to) : draft;
    edit(putDataset('change', { ...dataset, units: to, draft: values }));
  };
  const tools = (
    <>
      <StateMarks problems={binding.problems} status={statusOf(draft)} />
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
          <Title order={2} size="sm" mt="sm">
            {t('inputs.datasets.usedBy')}
          </Title>
          <Text size="xs" c="dimmed">
            {users.length > 0 ? t('inputs.datasets.reach', { count: users.length }) : t('inputs.datasets.howToUse')}
          </Text>
          {users.map((user) => (
            <Anchor
              key={user.id}
              component="button"
              size="sm"
              className={classes.user}
              onClick={() => navigate({ screen: 'case', id: user.id })}
            >
              {caseTitle(user, wording)}
            </Anchor>
          ))}
        </div>
      </div>
    </ScreenFrame>
  );
}

/** One dataset; or the list, once Undo has taken that dataset away. */
export function DatasetScreen({ id }: { id: string }): ReactElement {
  const dataset = useProject(({ datasets }): Dataset | undefined => datasets[id]);
  return dataset ? <DatasetEditor key={id} dataset={dataset} /> : <DatasetsScreen />;
}
