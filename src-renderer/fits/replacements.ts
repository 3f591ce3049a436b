import type { Draft, Json } from '../../src-engine/input/draft';
import { roleOfField } from '../../src-engine/risk/roles';
import type { TakeableInput } from '../../src-shared/project/take-fit';
import type { Wording } from '../../src-shared/translation';
import { unitsOf } from '../inputs/new-draft';
import { isBlank } from '../inputs/role-forms';
import { brief, inputSummary } from '../inputs/summaries';

export type TargetField = TakeableInput | 'repairFlaw';

const inspectionsOf = ({ inspections }: Draft): Json[] => (Array.isArray(inspections) ? inspections : []);

/** A POD needs an inspection or a plan to go to. */
export function canTake(section: Draft, fields: TargetField[]): boolean {
  return fields.some((field) => field !== 'pod' || inspectionsOf(section).length > 0 || 'plan' in section);
}

/** What a resolved section now has in these fields, a line for each that holds anything. */
export function replacedIn(section: Draft, fields: TargetField[], wording: Wording): string[] {
  const { t } = wording;
  const present = (field: TargetField): string | undefined => {
    const value = section[field] as Json | undefined;
    if (field === 'pod') {
      const count = inspectionsOf(section).length;
      return 'plan' in section ? t('plan.takesPod') : t('fits.use.inspections', { count });
    }
    if (field === 'growthScatter') return value === undefined ? undefined : brief(value, wording);
    if (field === 'flightHours')
      return value === undefined ? undefined : t('fits.use.hours', { value: brief(value, wording) });
    const role = roleOfField[field];
    return role && !isBlank(value) ? inputSummary(role, value, unitsOf(section), wording) : undefined;
  };
  return fields.flatMap((field) => {
    const value = present(field);
    return value === undefined ? [] : [t('fits.use.replaces', { input: t(`fields.${field}`), value })];
  });
}
