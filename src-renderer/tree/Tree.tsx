import { Menu } from '@mantine/core';
import { useMergedRef } from '@mantine/hooks';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Command } from '../../src-shared/commands';
import { isEnabled, runCommand } from '../commands/command-table';
import { useVisibleRows } from '../components/visible-rows';
import { ActionItems } from '../control-points/ActionItems';
import { navigate, useWording, type View } from '../state';
import { useView } from '../state/view';
import { useFleetMarks, WHOLE_FLEET } from './fleet-marks';
import { keyEffect } from './keys';
import classes from './ProjectTree.module.css';
import { openRows, rowShowing, type TreeNode } from './rows';
import { ROW_HEIGHT, rowElementId, TreeItem } from './TreeItem';

const KEY_COMMANDS: Record<string, Command | undefined> = { F2: 'rename', Delete: 'delete' };

/** Choosing a row shows its screen. Only the rows in sight are drawn. */
export function Tree({ nodes }: { nodes: TreeNode[] }): ReactElement {
  const { t } = useWording();
  const view = useView();
  const marks = useFleetMarks();
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  // The keyboard is on the selected row, except while it passes over a branch that has no screen.
  const [passing, setPassing] = useState<{ key: string; during: View } | null>(null);
  const [menuAt, setMenuAt] = useState<{ left: number; top: number } | null>(null);
  const rows = useMemo(() => openRows(nodes, closed), [nodes, closed]);
  const selected = rowShowing(view, rows);
  const active = Math.max(0, passing?.during === view ? rows.findIndex(({ key }) => key === passing.key) : selected);
  const { scroller, first, end } = useVisibleRows(rows.length, ROW_HEIGHT);
  const element = useRef<HTMLDivElement>(null);
  const ref = useMergedRef(element, scroller.ref);

  useEffect(() => {
    const tree = element.current;
    if (!tree) return;
    const top = active * ROW_HEIGHT;
    tree.scrollTop = Math.min(top, Math.max(tree.scrollTop, top + ROW_HEIGHT - tree.clientHeight));
  }, [active]);

  function choose(index: number): void {
    const { key, view: next } = rows[index];
    setPassing(next ? null : { key, during: view });
    if (next) navigate(next);
  }

  function toggle(index: number): void {
    const next = new Set(closed);
    if (!next.delete(rows[index].key)) next.add(rows[index].key);
    if (!rows[index].view) choose(index);
    setClosed(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const command = KEY_COMMANDS[event.key];
    const effect = keyEffect(event.key, rows, active);
    if (command && active === selected && isEnabled(command)) runCommand(command);
    else if (effect === 'toggle') toggle(active);
    else if (effect !== undefined) choose(effect);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div
        ref={ref}
        role="tree"
        tabIndex={0}
        className={classes.tree}
        aria-label={t('shell.tree.label')}
        aria-activedescendant={active >= first && active < end ? rowElementId(rows[active]) : undefined}
        onScroll={scroller.onScroll}
        onKeyDown={onKeyDown}
      >
        <div role="none" style={{ height: rows.length * ROW_HEIGHT }} />
        {rows.slice(first, end).map((row, i) => (
          <TreeItem
            key={row.key}
            row={row}
            fleet={marks.get(row.view?.screen === 'fleet' ? WHOLE_FLEET : (row.caseIds?.[0] ?? row.key))}
            index={first + i}
            selected={first + i === selected}
            active={first + i === active}
            onChoose={() => choose(first + i)}
            onToggle={() => toggle(first + i)}
            onMenu={(event) => {
              event.preventDefault();
              choose(first + i);
              setMenuAt({ left: event.clientX, top: event.clientY });
            }}
          />
        ))}
      </div>
      {menuAt && (
        <Menu opened position="bottom-start" offset={0} returnFocus={false} onClose={() => setMenuAt(null)}>
          <Menu.Target>
            <span aria-label={t('shell.points.actions')} style={{ position: 'fixed', ...menuAt }} />
          </Menu.Target>
          <Menu.Dropdown>
            <ActionItems />
          </Menu.Dropdown>
        </Menu>
      )}
    </>
  );
}
