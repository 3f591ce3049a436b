import { IconChevronRight, IconRefreshAlert, IconSumOff } from '@tabler/icons-react';
import type { MouseEvent, ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { actionText, decisionOf, worstText } from '../../src-shared/results/verdict';
import { StatusMarker } from '../components/StatusMarker';
import { useWording } from '../state';
import { awaitedAssessment, useSession } from '../state/session';
import { useStaleness } from '../state/staleness';
import { worseOf, type FleetMark } from './fleet-marks';
import classes from './ProjectTree.module.css';
import type { TreeRow } from './rows';
import { standingOf } from './standing';

export const ROW_HEIGHT = 26;
const INDENT = 14;

export const rowElementId = ({ key }: TreeRow): string => `tree-${key}`;

interface Props {
  row: TreeRow;
  /** How the real aircraft stand at what the row is for. */
  fleet?: FleetMark;
  index: number;
  selected: boolean;
  /** The keyboard is on this row. */
  active: boolean;
  onChoose: () => void;
  onToggle: () => void;
  onMenu: (event: MouseEvent) => void;
}

export function TreeItem({ row, fleet, index, selected, active, onChoose, onToggle, onMenu }: Props): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { summary, stale } = useSession(
    useShallow(({ assessments }) => standingOf((row.caseIds ?? []).map((id) => assessments[id] ?? awaitedAssessment))),
  );
  const decision = summary && decisionOf(summary);
  const verdict = summary
    ? t(stale ? 'shell.tree.staleVerdict' : 'shell.tree.verdict', {
        action: actionText(summary, wording, row.later),
        worst: worstText(summary, wording),
      })
    : t('shell.tree.noVerdict');
  const staleness = useStaleness(row.caseIds ?? []);
  const rated = row.caseIds !== undefined && !row.unrated;
  const notes = [
    ...(fleet ? [rated ? t('board.tree.fleet', { text: fleet.text }) : fleet.text] : []),
    ...(rated ? [fleet ? t('board.tree.nominal', { text: verdict }) : verdict] : []),
    ...(row.leftOut ? [t('aircraft.leftOut')] : []),
    ...(staleness ? [t(`shell.states.${staleness}`)] : []),
  ];
  const rating = rated ? worseOf(decision?.rating ?? null, fleet?.rating) : (fleet?.rating ?? null);
  const due = fleet?.overdue
    ? t(rated ? 'board.tree.late' : 'board.tree.overdue', { number: fleet.overdue })
    : decision && decision.status !== 'acceptable' && t('aircraft.hours', { time: decision.time });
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
      title={(row.caseIds ?? fleet) && [name, ...notes].join('\n')}
      aria-label={name}
      aria-description={notes.join('; ') || undefined}
      aria-level={row.level}
      aria-posinset={row.place}
      aria-setsize={row.siblings}
      aria-expanded={row.expanded}
      aria-selected={selected}
      data-active={active}
      data-left-out={row.leftOut}
      onClick={row.view ? onChoose : toggle}
      onContextMenu={row.caseIds && onMenu}
    >
      <span className={classes.chevron} onClick={row.expanded === undefined ? undefined : toggle}>
        {row.expanded !== undefined && <IconChevronRight size={14} aria-hidden />}
      </span>
      {(rated || fleet) && <StatusMarker rating={rating} stale={stale || fleet?.stale} />}
      <span className={classes.text}>{row.text()}</span>
      {row.leftOut && <IconSumOff size={14} className={classes.aside} aria-hidden />}
      {!row.leftOut && !row.later && !row.expanded && due && (
        <span className={classes.aside} data-due={due} aria-hidden />
      )}
      {staleness && <IconRefreshAlert size={14} className={classes.staleness} aria-hidden />}
    </div>
  );
}
