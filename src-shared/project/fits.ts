import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { isDraft, type Draft, type Json } from '../../src-engine/input/draft';
import { labelFields } from '../../src-engine/input/fields';
import { casesInOrder } from './control-points';
import { linkedDatasetIds, resolveCase } from './links';
import type { Project, StoredCase } from './model';
import { mapTables, substanceOfTable } from './table-reference';

export function fitsOf(project: Project): StoredCase[] {
  return casesInOrder(project).filter(({ draft }) => draft.kind === 'fit');
}

function bare(value: Json): Json {
  if (Array.isArray(value)) return value.map(bare);
  if (!isDraft(value)) return value;
  const names = Object.keys(value).filter((name) => name !== 'source' && !Object.hasOwn(labelFields, name));
  return Object.fromEntries(names.sort().map((name) => [name, bare(value[name])]));
}

/** The same text for two drafts that differ only in their labels, their sources and the order of their fields. */
export const substanceOf = (value: Json): string => JSON.stringify(bare(value));

/** A handbook solution that has been corrected is another setting, so that values taken from it before are stale. */
function revisionOf({ handbook }: Draft): string {
  return isDraft(handbook) && (handbook.type === 'edge-crack' || handbook.type === 'hole-crack') ? '2' : '';
}

const known = new WeakMap<StoredCase, { datasets: unknown[]; basis: string }>();

/** The hash of a fit's data and settings. Unlike a result's hash, it covers no note and no version of the engine. */
export function basisOf(fit: StoredCase, project: Project): string {
  const datasets = linkedDatasetIds(fit.draft).map((id) => project.datasets[id]);
  const last = known.get(fit);
  if (last?.datasets.every((dataset, i) => dataset === datasets[i])) return last.basis;
  const input = mapTables(resolveCase(fit.draft, project), substanceOfTable);
  const basis = bytesToHex(sha256(substanceOf(input) + revisionOf(input)));
  known.set(fit, { datasets, basis });
  return basis;
}
