/** The optional fields of a risk case that each ask for a supplement, in the order in which they are printed. */
export const supplementFields = [
  'planOptions',
  'latestModifications',
  'damageTolerance',
  'crackSizes',
  'sensitivity',
  'check',
] as const;
export type SupplementField = (typeof supplementFields)[number];

/** The case, of any kind and finished or not, asking for no supplements but those `kept`. */
export function withoutSupplements<Case extends { kind?: unknown }>(input: Case, ...kept: SupplementField[]): Case {
  if (input.kind !== 'risk') return input;
  const dropped: string[] = supplementFields.filter((name) => !kept.includes(name));
  return Object.fromEntries(Object.entries(input).filter(([name]) => !dropped.includes(name))) as Case;
}
