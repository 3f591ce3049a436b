import type { Wording } from '../translation';

/** The fields whose values are codes, and the keys under which those have their names. */
const CHOICES: Partial<Record<string, (code: string) => string[]>> = {
  type: (code) => [`types.${code}`, `fits.choices.${code}`],
  method: (code) => [`methods.${code}`],
  interpolation: (code) => [`interpolations.${code}`],
  status: (code) => [`statuses.${code}`],
  appliesTo: (code) => [`verdict.scopes.${code}`],
  cracks: (code) => [`cracks.${code}`],
  findings: (code) => [`outcomes.${code}`],
  to: (code) => (code === 'as-built' ? ['asBuilt'] : []),
  model: (code) => [`fits.models.${code}.name`],
  transfer: (code) => [`fits.choices.${code}`],
  distribution: (code) => [`fits.choices.${code}`],
  schedule: (code) => [`fleetProgramme.schedules.${code}`],
};

/** A field's code or flag in words. Any other text is given back as it is. */
export function choiceText(field: string, value: string | boolean, { t }: Wording): string {
  if (typeof value === 'boolean') return t(value ? 'history.yes' : 'history.no');
  const keys = CHOICES[field]?.(value) ?? [];
  return keys.length > 0 && /^[\w-]+$/.test(value) ? t(keys, { defaultValue: value }) : value;
}
