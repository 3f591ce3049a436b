import { Text, TextInput } from '@mantine/core';
import { IconPlus, IconSearch } from '@tabler/icons-react';
import { useMemo, useState, type ReactElement } from 'react';
import { runCommand } from '../commands/command-table';
import { IconButton } from '../components/IconButton';
import { useProject, useWording } from '../state';
import { branches, casesOfBranch } from '../state/branches';
import { useControlPoints } from '../state/control-points';
import { pane } from '../window/panes';
import classes from './ProjectTree.module.css';
import { projectNodes } from './rows';
import { Tree } from './Tree';

/** With more control points than this, the tree offers a filter. */
const FEW_POINTS = 10;

export function ProjectTree(): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const aircraftType = useProject(({ settings }) => settings.aircraftType) || t('titles.untitled');
  const points = useControlPoints();
  const project = useProject((whole) => whole);
  const [filter, setFilter] = useState('');
  const nodes = useMemo(() => {
    const sought = filter.trim().toLowerCase();
    return projectNodes(
      points.filter(({ name }) => name.toLowerCase().includes(sought)),
      branches.map((branch) => ({ branch, cases: casesOfBranch(branch, project) })),
      wording,
    );
  }, [points, project, filter, wording]);

  return (
    <nav className={classes.panel} aria-label={t('shell.tree.label')} {...pane}>
      <div className={classes.heading}>
        <Text fw={600} flex={1} lh={1.2} lineClamp={2} title={aircraftType}>
          {aircraftType}
        </Text>
        <IconButton
          icon={IconPlus}
          label={t('menu.commands.addControlPoint')}
          onClick={() => runCommand('addControlPoint')}
        />
      </div>
      {(points.length > FEW_POINTS || filter) && (
        <TextInput
          type="search"
          mx={8}
          mb={6}
          aria-label={t('shell.tree.filter')}
          placeholder={t('shell.tree.filter')}
          leftSection={<IconSearch size={14} />}
          value={filter}
          onChange={({ currentTarget }) => setFilter(currentTarget.value)}
        />
      )}
      <Tree nodes={nodes} />
    </nav>
  );
}
