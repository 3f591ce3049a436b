import { Anchor, Button, Group, Menu, Table, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { roles, type Role } from '../../src-engine/risk/roles';
import type { Dataset, Project } from '../../src-shared/project/model';
import { statusOf } from '../../src-shared/provenance';
import { caseTitle } from '../../src-shared/verdict';
import { ScreenFrame } from '../components/ScreenFrame';
import { defaultUnits } from '../inputs/new-draft';
import { blankInput } from '../inputs/role-forms';
import { StateMarks } from '../inputs/StateMarks';
import { inputSummary } from '../inputs/summaries';
import { edit, navigate, newId, useProject, useWording } from '../state';
import { problemsOf } from './dataset-binding';
import { datasetsInOrder, putDataset, usersOf } from './dataset-edits';
import { askDatasetName } from './dataset-name';
import { DatasetActions } from './DatasetActions';
import classes from './datasets.module.css';

const allRoles = Object.keys(roles) as Role[];

async function create(role: Role, suggestion: string): Promise<void> {
  const name = await askDatasetName('new', suggestion);
  if (name === null) return;
  const dataset = { id: newId(), name, role, units: defaultUnits, draft: blankInput(role) };
  edit(putDataset('add', dataset));
  navigate({ screen: 'dataset', id: dataset.id });
}

function DatasetLine({ dataset, project }: { dataset: Dataset; project: Project }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { id, name, role, draft, units } = dataset;
  const users = usersOf(id, project);
  return (
    <Table.Tr>
      <Table.Td>
        <Group gap={6}>
          <Anchor component="button" inherit fw={500} ta="left" onClick={() => navigate({ screen: 'dataset', id })}>
            {name}
          </Anchor>
          <StateMarks problems={problemsOf(dataset)} status={statusOf(draft)} />
        </Group>
      </Table.Td>
      <Table.Td>{t(`roles.${role}`)}</Table.Td>
      <Table.Td>{inputSummary(role, draft, units, wording)}</Table.Td>
      <Table.Td title={users.map((user) => caseTitle(user, wording)).join('\n')}>
        {users.length > 0 ? t('inputs.datasets.sections', { count: users.length }) : t('inputs.datasets.unused')}
      </Table.Td>
      <Table.Td w={44}>
        <DatasetActions dataset={dataset} userCount={users.length} />
      </Table.Td>
    </Table.Tr>
  );
}

function NewDatasetMenu(): ReactElement {
  const { t } = useWording();
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" leftSection={<IconPlus size={14} />}>
          {t('inputs.naming.new.title')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {allRoles.map((role) => (
          <Menu.Item key={role} onClick={() => void create(role, t(`roles.${role}`))}>
            {t(`roles.${role}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function DatasetsScreen(): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const datasets = datasetsInOrder(project).sort((a, b) => allRoles.indexOf(a.role) - allRoles.indexOf(b.role));

  return (
    <ScreenFrame title={t('inputs.datasets.title')} tools={<NewDatasetMenu />}>
      <div className={classes.screen}>
        <Text size="sm" c="dimmed" maw={720}>
          {t('inputs.datasets.intro')} {datasets.length === 0 && t('inputs.datasets.none')}
        </Text>
        {datasets.length > 0 && (
          <Table verticalSpacing={4} highlightOnHover aria-label={t('inputs.datasets.title')}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{t('fields.name')}</Table.Th>
                <Table.Th>{t('inputs.datasets.role')}</Table.Th>
                <Table.Th>{t('inputs.datasets.values')}</Table.Th>
                <Table.Th colSpan={2}>{t('inputs.datasets.usedBy')}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {datasets.map((dataset) => (
                <DatasetLine key={dataset.id} dataset={dataset} project={project} />
              ))}
            </Table.Tbody>
          </Table>
        )}
      </div>
    </ScreenFrame>
  );
}
