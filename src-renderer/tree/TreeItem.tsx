import { IconChevronRight, IconRefreshAlert } from '@tabler/icons-react';
import type { MouseEvent, ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { levelText } from '../../src-shared/results/verdict';
import { RiskMarker } from '../components/RiskMarker';
import { useWording } from '../state';
import { awaitedAssessment, useSession } from '../state/session';
import { useStaleness } from '../state/staleness';
import classes from './ProjectTree.module.css';
import type { TreeRow } from './rows';
import { standingOf } from './standing';

export const ROW_HEIGHT = 26;
const INDENT = 14;

export const rowElementId = ({ key }: TreeRow): string => `tree-${key}`;

interface Props {
  row: TreeRow;
  index: number;
  selected: boolean;
  /** The keyboard is on this row. */
  active: boolean;
  onChoose: () => void;
  onToggle: () => void;
  onMenu: (event: MouseEvent) => void;
}

export function TreeItem({ row, index, selected, active, onChoose, onToggle, onMenu }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { level, stale } = useSession(
    useShallow(({ assessments }) => standingOf((row.caseIds ?? []).map((id) => assessments[id] ?? awaitedAssessment))),
  );
  const verdict = level
    ? t(stale ? 'shell.tree.staleLevel' : 'shell.tree.level', { level: levelText(level, wording) })
    : t('shell.tree.noVerdict');
  const staleness = useStaleness(row.caseIds ?? []);
  const rated = row.caseIds !== undefined && !row.unrated;
  const notes = [...(rated ? [verdict] : []), ...(staleness ? [t(`shell.states.${staleness}`)] : [])];
  const name = (row.name ?? row.text)();
  const toggle = (event: MouseEvent): void => {
    event.stopPropagation();
    onToggle();
  };
  return (
    <div
      role="treeitem"
      id={rowElementId(row)}
      className={classes.row}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: 4 + (row.level - 1) * INDENT }}
      title={row.caseIds && [name, ...notes].join('\n')}
      aria-label={name}
      aria-description={notes.join('; ') || undefined}
      aria-level={row.level}
      aria-posinset={row.place}
      aria-setsize={row.siblings}
      aria-expanded={row.expanded}
      aria-selected={selected}
      data-active={active}
      onClick={row.view ? onChoose : toggle}
      onContextMenu={row.caseIds && onMenu}
    >
      <span className={classes.chevron} onClick={row.expanded === undefined ? undefined : toggle}>
        {row.expanded !== undefined && <IconChevronRight size={14} aria-hidden />}
      </span>
      {rated && <RiskMarker level={level} stale={stale} />}
      <span className={classes.text}>{row.text()}</span>
      {staleness && <IconRefreshAlert size={14} className={classes.staleness} aria-hidden />}
    </div>
  );
}
