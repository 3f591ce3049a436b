import { caseTitle } from '../../src-shared/project/case-title';
import { isLeftOut, sectionLabel, type ControlPoint } from '../../src-shared/project/control-points';
import type { StoredCase } from '../../src-shared/project/model';
import type { Wording } from '../../src-shared/translation';
import { isUndivided } from '../control-points/changes';
import type { Branch } from '../state/branches';
import type { View } from '../state/navigation';

export interface TreeNode {
  key: string;
  /** Worded only when the row is drawn: a project may have thousands. */
  text: () => string;
  /** The accessible name, where the text alone does not say which row this is. */
  name?: () => string;
  /** A row without one only opens and closes. */
  view?: View;
  /** The cases that the row stands for. */
  caseIds?: string[];
  /** They have no verdict, so the row has no marker. */
  unrated?: true;
  /** It counts in no total. */
  leftOut?: true;
  /** A section after the first, whose hours are not the aircraft's. */
  later?: boolean;
  children?: TreeNode[];
}

export interface TreeRow extends TreeNode {
  /** From 1. */
  level: number;
  parentKey?: string;
  /** Absent on a leaf. */
  expanded?: boolean;
  place: number;
  siblings: number;
}

function pointNode(point: ControlPoint, wording: Wording): TreeNode {
  const { t } = wording;
  const text = (): string => point.name || t('titles.untitled');
  const caseIds = point.sections.map(({ id }) => id);
  const [id] = caseIds;
  const leftOut = isLeftOut(point) || undefined;
  if (isUndivided(point)) return { key: `case-${id}`, text, caseIds, leftOut, view: { screen: 'case', id } };
  const children = point.sections.map((stored, place): TreeNode => ({
    key: `case-${stored.id}`,
    text: () => sectionText(sectionLabel(stored), wording),
    name: () => caseTitle(stored, wording),
    later: place > 0,
    caseIds: [stored.id],
    view: { screen: 'case', id: stored.id },
  }));
  return { key: `point-${id}`, text, caseIds, leftOut, view: { screen: 'controlPoint', id }, children };
}

export function sectionText(label: string, { t }: Wording): string {
  return label ? t('shell.points.section', { label }) : t('shell.points.unlabelled');
}

type Listing = { branch: Branch; cases: StoredCase[] };

function branchNode({ branch, cases }: Listing, wording: Wording): TreeNode {
  const children = cases.map((stored): TreeNode => ({
    key: `case-${stored.id}`,
    text: () => caseTitle(stored, wording),
    caseIds: [stored.id],
    unrated: true,
    view: { screen: 'case', id: stored.id },
  }));
  return { key: branch, text: () => wording.t(`shell.screens.${branch}`), view: { screen: branch }, children };
}

/** The project's branches, in order. */
export function projectNodes(points: ControlPoint[], listings: Listing[], wording: Wording): TreeNode[] {
  const { t } = wording;
  return [
    { key: 'fleet', text: () => t('shell.screens.fleet'), view: { screen: 'fleet' } },
    { key: 'overview', text: () => t('shell.screens.overview'), view: { screen: 'overview' } },
    {
      key: 'points',
      text: () => t('shell.screens.points'),
      children: points.map((point) => pointNode(point, wording)),
    },
    ...listings.map((listing) => branchNode(listing, wording)),
    { key: 'datasets', text: () => t('shell.screens.datasets'), view: { screen: 'datasets' } },
    { key: 'reports', text: () => t('desk.screen'), view: { screen: 'reports' } },
    { key: 'settings', text: () => t('shell.screens.settings'), view: { screen: 'settings' } },
  ];
}

/** The rows that are not inside a closed branch, from top to bottom. */
export function openRows(nodes: TreeNode[], closed: ReadonlySet<string>, parent?: TreeRow): TreeRow[] {
  return nodes.flatMap((node, i) => {
    const expanded = node.children?.length ? !closed.has(node.key) : undefined;
    const level = (parent?.level ?? 0) + 1;
    const row = { ...node, level, parentKey: parent?.key, expanded, place: i + 1, siblings: nodes.length };
    return expanded ? [row, ...openRows(node.children ?? [], closed, row)] : [row];
  });
}

/** The index of the row that stands for a view: its own, or else that of the closed control point around it. */
export function rowShowing(view: View, rows: TreeRow[]): number {
  const screen = view.screen === 'dataset' ? 'datasets' : view.screen;
  const holds = ({ caseIds }: TreeRow): boolean => 'id' in view && caseIds !== undefined && caseIds.includes(view.id);
  const own = rows.findIndex((row) => row.view?.screen === screen && (!row.caseIds || holds(row)));
  return own >= 0 ? own : rows.findIndex(holds);
}
