import type { Draft, Json } from '../../src-engine/input/draft';
import { roleOfField } from '../../src-engine/risk/roles';
import { listOf, only } from '../../src-shared/project/drafts';
import { partInputs, type LifePart, type TakeableInput } from '../../src-shared/project/take-fit';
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

/** The configurations and usage periods of a section that can take any of these inputs. */
export function partsFor(
  section: Draft,
  inputs: TakeableInput[],
  wording: Wording,
): { part: LifePart; label: string }[] {
  const { t } = wording;
  return (['configurations', 'usage'] as const)
    .filter((list) => partInputs[list].some((input) => inputs.includes(input)))
    .flatMap((list) =>
      listOf(section[list]).map(({ name, from }, index) => ({
        part: [list, index] as const,
        label:
          list === 'usage'
            ? t('life.usage.period', { number: index + 1, from: brief(from, wording) })
            : t('life.fits.configuration', { name }),
      })),
    );
}

/** A part's own inputs, under the names that a section has for them. */
export function inputsOfPart(section: Draft, [list, index]: LifePart): Draft {
  const { flaw = null, ...own } = listOf(section[list])[index] as Partial<Draft>;
  return { ...only(section, ['units']), ...(own as Draft), initialFlaw: flaw };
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
