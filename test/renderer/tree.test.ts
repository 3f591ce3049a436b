import { expect, test } from 'vitest';
import { keyEffect } from '../../src-renderer/tree/keys';
import { openRows, projectNodes, rowShowing } from '../../src-renderer/tree/rows';
import { standingOf } from '../../src-renderer/tree/standing';
import type { Assessment } from '../../src-shared/api';
import { wordingFor } from '../../src-shared/translation';

const section = (id: string) => ({ id, position: 0, draft: { controlPoint: 'Spar', section: id } });
const nodes = projectNodes(
  [
    { key: 'spar', name: 'Spar', sections: [section('a'), section('b')] },
    { key: 'rib', name: 'Rib', sections: [{ id: 'rib', position: 1, draft: { name: 'Rib' } }] },
  ],
  [{ branch: 'fits', cases: [{ id: 'fit', position: 2, draft: { kind: 'fit', name: 'Coupons' } }] }],
  wordingFor('en'),
);
const rows = openRows(nodes, new Set());
const folded = openRows(nodes, new Set([rows[3].key]));

test('sections stand under their control point, and an undivided one is a single row', () => {
  expect(rows.map(({ level, text }) => `${level} ${text()}`)).toEqual([
    '1 Fleet',
    '1 Overview',
    '1 Control points',
    '2 Spar',
    '3 Section a',
    '3 Section b',
    '2 Rib',
    '1 Fits',
    '2 Coupons',
    '1 Datasets',
    '1 Reports',
    '1 Project and criteria',
  ]);
});

test('each view selects its row, or the closed control point around it', () => {
  expect(rows[rowShowing({ screen: 'case', id: 'b' }, rows)].text()).toBe('Section b');
  expect(rows[rowShowing({ screen: 'controlPoint', id: 'b' }, rows)].text()).toBe('Spar');
  expect(rows[rowShowing({ screen: 'dataset', id: 'x' }, rows)].text()).toBe('Datasets');
  expect(rows[rowShowing({ screen: 'case', id: 'fit' }, rows)].text()).toBe('Coupons');
  expect(folded[rowShowing({ screen: 'case', id: 'b' }, folded)].text()).toBe('Spar');
});

test('the arrow keys walk, open and close the tree', () => {
  expect(keyEffect('ArrowUp', rows, 0)).toBe(0);
  expect(keyEffect('ArrowLeft', rows, 5)).toBe(3);
  expect(keyEffect('ArrowLeft', rows, 3)).toBe('toggle');
  expect(keyEffect('ArrowRight', rows, 3)).toBe(4);
  expect(keyEffect('ArrowRight', folded, 3)).toBe('toggle');
  expect(keyEffect('PageDown', rows, 1)).toBe(rows.length - 1);
  expect(keyEffect('Tab', rows, 0)).toBeUndefined();
});

test('a control point shows its first section’s verdict, as stale while any section lacks a current result', () => {
  const at = (serviceLife: number) => ({ state: 'current', summary: { kind: 'risk', serviceLife } }) as Assessment;
  const incomplete: Assessment = { state: 'incomplete', problems: [], summary: null, resultHash: null };
  expect(standingOf([at(1), at(2)])).toEqual({ summary: at(1).summary, stale: false });
  expect(standingOf([at(1), incomplete])).toEqual({ summary: at(1).summary, stale: true });
  expect(standingOf([incomplete, at(2)])).toEqual({ summary: null, stale: false });
});
