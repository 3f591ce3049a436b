import type { Wording } from '../translation';
import { caseName, sectionLabel } from './control-points';
import type { StoredCase } from './model';

/** "Canopy longeron, section a". */
export function caseTitle(stored: StoredCase, { t }: Wording): string {
  const name = caseName(stored) || t('titles.untitled');
  const section = sectionLabel(stored);
  return section ? t('titles.section', { name, section }) : name;
}
