import { runCase } from '../../src-engine/analyses';

/** Records from their columns. */
export function records(columns) {
  const values = Object.values(columns);
  return { columns: Object.keys(columns), rows: values[0].map((_, row) => values.map((column) => column[row])) };
}

export const fit = (model, columns, settings = {}) =>
  runCase({ kind: 'fit', model, data: records(columns), ...settings });

export const units = { length: 'mm', stress: 'MPa' };

/** Paris growth of a centre crack in a plate so wide that β is 1. */
export const widePlate = {
  units,
  column: 1,
  hours: 2,
  law: { type: 'paris', C: 2e-11, m: 3.5 },
  handbook: { type: 'centre-crack', width: 1e6 },
  initialSize: 1,
  finalSize: 20,
};
