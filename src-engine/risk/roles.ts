import { flawSchema, gumbelSchema, normalSchema, podSchema } from '../distributions/schema';
import { geometrySchema, growthSchema } from '../fracture/schema';

/** The inputs that can be kept as named datasets and shared between cases. */
export const roles = {
  flaw: flawSchema,
  growth: growthSchema,
  geometry: geometrySchema,
  toughness: normalSchema,
  maxStress: gumbelSchema,
  pod: podSchema,
};
export type Role = keyof typeof roles;

/** The role of an input, by the name of the field that holds it, at any depth of any case. */
export const roleOfField: Record<string, Role | undefined> = {
  initialFlaw: 'flaw',
  repairFlaw: 'flaw',
  flaw: 'flaw',
  growth: 'growth',
  geometry: 'geometry',
  toughness: 'toughness',
  maxStress: 'maxStress',
  pod: 'pod',
};
