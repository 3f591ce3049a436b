import type { StoredCase } from '../../src-shared/project/model';
import { isStudy } from '../../src-shared/studies/kinds';
import type { Wording } from '../../src-shared/translation';
import { listed } from '../inputs/summaries';

/** The cases that use a dataset or a fit, counted by kind: "2 sections, 1 study". */
export function usageText(users: StoredCase[], { t }: Wording): string {
  const kinds = users.map(({ draft }) => (isStudy(draft) ? 'study' : draft.kind));
  const keys = {
    risk: 'inputs.datasets.sections',
    fit: 'inputs.datasets.fits',
    'tail-numbers': 'fleet.used',
    study: 'studies.used',
  } as const;
  const counts = Object.entries(keys).map(([kind, key]) => {
    const count = kinds.filter((each) => each === kind).length;
    return count > 0 ? t(key, { count }) : undefined;
  });
  return listed(counts) || t('inputs.datasets.unused');
}
