import { Button, Menu, Title } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { fitModels, type FitModel } from '../../src-engine/fitting/schema';
import { caseName } from '../../src-shared/project/control-points';
import type { Dataset } from '../../src-shared/project/model';
import type { TableReference } from '../../src-shared/project/table-reference';
import { statusOf } from '../../src-shared/project/provenance';
import { ScreenFrame } from '../components/ScreenFrame';
import { firstChoices } from '../fits/with-records';
import { replaceRecords } from '../import/imports';
import { RecordsGrid } from '../import/RecordsGrid';
import { SourceFields } from '../inputs/SourceFields';
import { StateMarks } from '../inputs/StateMarks';
import { edit, navigate, useProject, useWording } from '../state';
import { bindDataset } from './dataset-binding';
import { usersOf } from './dataset-edits';
import { DatasetActions } from './DatasetActions';
import classes from './datasets.module.css';
import { newFitOf } from './new-fit';
import { RecordsEditor } from './RecordsEditor';
import { isEditable } from './typed-records';
import { UsedBy } from './UsedBy';

interface Props {
  dataset: Dataset;
  reference: TableReference;
}

function FitMenu({ dataset, reference }: Props): ReactElement {
  const { t } = useWording();
  const add = (model: FitModel): void => {
    const fit = newFitOf(model, dataset, firstChoices(model, reference.columns));
    edit({ label: { action: 'add', subject: caseName(fit) }, changes: [{ type: 'case', id: fit.id, value: fit }] });
    navigate({ screen: 'case', id: fit.id });
  };
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={12} />}>
          {t('inputs.records.fit')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {fitModels.map((model) => (
          <Menu.Item key={model} onClick={() => add(model)}>
            {t(`fits.models.${model}.name`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** A dataset of raw records: where they come from, what uses them, and the rows. */
export function RecordsScreen({ dataset, reference }: Props): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const users = usersOf(dataset.id, project);
  const tools = (
    <>
      <StateMarks problems={[]} status={statusOf(reference)} />
      <Button variant="default" onClick={() => void replaceRecords(dataset)}>
        {t('inputs.records.replace')}
      </Button>
      <FitMenu dataset={dataset} reference={reference} />
      <DatasetActions dataset={dataset} userCount={users.length} />
    </>
  );
  return (
    <ScreenFrame title={dataset.name} tools={tools}>
      <div className={classes.records}>
        <div className={classes.form}>
          <Title order={2} size="sm">
            {t('inputs.records.title')}
          </Title>
          <SourceFields binding={bindDataset(dataset)} />
          <UsedBy users={users} hint={t('inputs.records.howToUse')} />
        </div>
        <div className={classes.rows}>
          {isEditable(reference) ? (
            <RecordsEditor dataset={dataset} reference={reference} />
          ) : (
            <RecordsGrid dataset={dataset} />
          )}
        </div>
      </div>
    </ScreenFrame>
  );
}
