import type { LatestModification, LatestModifications } from '../../src-engine/risk/plan/latest-modifications';
import type { Wording } from '../translation';
import { tableOf, type WordedTable } from './worded-table';

export const modificationName = ({ to, cracks }: LatestModification, { t }: Wording): string =>
  t('latestModifications.name', { to, cracks: t(`latestModifications.cracks.${cracks}`) });

const modificationConclusion = (each: LatestModification, limit: number, wording: Wording): string =>
  wording.t(`latestModifications.conclusions.${each.conclusion}`, {
    name: modificationName(each, wording),
    latest: each.latest,
    heldUntil: each.heldUntil,
    limit,
  });

export function modificationLines({ modifications, limit }: LatestModifications, wording: Wording): string[] {
  if (modifications.length === 0) return [wording.t('latestModifications.none')];
  return modifications.map((each) => modificationConclusion(each, limit, wording));
}

/** The hour that may be adopted. */
export const holdingHour = ({ conclusion, latest }: LatestModification): number | null =>
  conclusion === 'holds' ? latest : null;

/** None where no modification is ahead. */
export function modificationTables({ modifications, limit }: LatestModifications, wording: Wording): WordedTable[] {
  if (modifications.length === 0) return [];
  const { t, cell } = wording;
  const table = tableOf(t('fields.latestModifications'), modifications, [
    [t('latestModifications.columns.modification'), (each) => modificationName(each, wording)],
    [t('latestModifications.columns.time'), ({ time }) => cell.exact(time)],
    [t('latestModifications.columns.heldAsListed'), ({ heldAsListed }) => cell.hours(heldAsListed)],
    [t('latestModifications.columns.latest'), (each) => cell.hours(holdingHour(each))],
    [t('studies.conclusion'), (each) => modificationConclusion(each, limit, wording), 'sheet'],
  ]);
  return [{ ...table, notes: [t('latestModifications.basis')] }];
}
