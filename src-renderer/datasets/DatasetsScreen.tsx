import { Anchor, Button, Group, Menu, Table, Text } from '@mantine/core';
import { IconClipboard, IconFileImport, IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { roles, type Role } from '../../src-engine/risk/roles';
import { caseTitle } from '../../src-shared/project/case-title';
import type { Dataset, DatasetRole, Project } from '../../src-shared/project/model';
import { isTableReference, recordsDataset } from '../../src-shared/project/table-reference';
import { statusOf } from '../../src-shared/project/provenance';
import type { Wording } from '../../src-shared/translation';
import { usageText } from '../cases/usage';
import { ScreenFrame } from '../components/ScreenFrame';
import { tableSize } from '../import/CellTable';
import { importClipboard, importTable } from '../import/imports';
import { useStale } from '../inputs/fit-origin';
import { defaultUnits } from '../inputs/new-draft';
import { blankInput } from '../inputs/role-forms';
import { StateMarks } from '../inputs/StateMarks';
import { inputSummary } from '../inputs/summaries';
import { answerOf, api, edit, navigate, newId, useProject, useWording } from '../state';
import { problemsOf } from './dataset-binding';
import { datasetsInOrder, putDataset, usersOf } from './dataset-edits';
import { askDatasetName } from './dataset-name';
import { DatasetActions } from './DatasetActions';
import classes from './datasets.module.css';

const allRoles = Object.keys(roles) as Role[];
const roleOrder: DatasetRole[] = ['records', ...allRoles];

async function create(role: Role, suggestion: string): Promise<void> {
  const name = await askDatasetName('new', suggestion);
  if (name === null) return;
  const dataset = { id: newId(), name, role, units: defaultUnits, draft: blankInput(role) };
  edit(putDataset('add', dataset));
  navigate({ screen: 'dataset', id: dataset.id });
}

async function createRecords({ t }: Wording): Promise<void> {
  const name = await askDatasetName('new', t('inputs.records.title'));
  const reference = name !== null && (await answerOf(api.storeRows([{ name: t('inputs.records.firstColumn') }], [])));
  if (!reference) return;
  const dataset = recordsDataset(newId(), name, reference);
  edit(putDataset('add', dataset));
  navigate({ screen: 'dataset', id: dataset.id });
}

function valuesOf({ role, draft, units }: Dataset, wording: Wording): string {
  if (role !== 'records') return inputSummary(role, draft, units, wording);
  return isTableReference(draft) ? tableSize(draft.rowCount, draft.columns.length, wording) : '';
}

function DatasetLine({ dataset, project }: { dataset: Dataset; project: Project }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { id, name, role, draft } = dataset;
  const stale = useStale(draft.source);
  const users = usersOf(id, project);
  return (
    <Table.Tr>
      <Table.Td>
        <Group gap={6}>
          <Anchor component="button" inherit fw={500} ta="left" onClick={() => navigate({ screen: 'dataset', id })}>
            {name}
          </Anchor>
          <StateMarks problems={problemsOf(dataset)} status={statusOf(draft)} stale={stale} />
        </Group>
      </Table.Td>
      <Table.Td>{role === 'records' ? t('inputs.records.title') : t(`roles.${role}`)}</Table.Td>
      <Table.Td>{valuesOf(dataset, wording)}</Table.Td>
      <Table.Td title={users.map((user) => caseTitle(user, wording)).join('\n')}>{usageText(users, wording)}</Table.Td>
      <Table.Td w={44}>
        <DatasetActions dataset={dataset} userCount={users.length} />
      </Table.Td>
    </Table.Tr>
  );
}

function NewDatasetMenu(): ReactElement {
  const wording = useWording();
  const { t } = wording;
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
        <Menu.Divider />
        <Menu.Item onClick={() => void createRecords(wording)}>{t('inputs.records.typed')}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

export function DatasetsScreen(): ReactElement {
  const { t } = useWording();
  const project = useProject((whole) => whole);
  const datasets = datasetsInOrder(project).sort((a, b) => roleOrder.indexOf(a.role) - roleOrder.indexOf(b.role));
  const tools = (
    <>
      <Button variant="default" leftSection={<IconFileImport size={14} />} onClick={() => void importTable()}>
        {t('importing.open')}
      </Button>
      <Button variant="default" leftSection={<IconClipboard size={14} />} onClick={() => void importClipboard()}>
        {t('importing.paste')}
      </Button>
      <NewDatasetMenu />
    </>
  );

  return (
    <ScreenFrame title={t('inputs.datasets.title')} tools={tools}>
      <div className={classes.screen}>
        <Text size="sm" c="dimmed" maw={720}>
          {t('inputs.datasets.intro')} {datasets.length === 0 && t('inputs.datasets.none')}
        </Text>
        {datasets.length > 0 && (
          <Table className={classes.list} verticalSpacing={4} highlightOnHover aria-label={t('inputs.datasets.title')}>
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
