import { flawSchema, gumbelSchema, normalSchema, podSchema } from '../distributions/schema';
import { geometrySchema, growthSchema } from '../fracture/schema';
import type { Dimensions } from '../input/conversion';
import type { z } from 'zod';

interface RoleDefinition {
  schema: z.ZodType;
  dimensions: { fields: Record<string, Dimensions> };
}

const sizeTable: Dimensions = { columns: ['length', null] };

/** The inputs that can be kept as named datasets and shared between cases. */
export const roles = {
  flaw: { schema: flawSchema, dimensions: { fields: { scale: 'length', mu: 'log-length', points: sizeTable } } },
  growth: {
    schema: growthSchema,
    dimensions: { fields: { points: { columns: [null, 'length'] }, fitUpTo: 'length' } },
  },
  geometry: { schema: geometrySchema, dimensions: { fields: { points: { columns: ['length', 'geometry'] } } } },
  toughness: { schema: normalSchema, dimensions: { fields: { mean: 'toughness', sd: 'toughness' } } },
  maxStress: { schema: gumbelSchema, dimensions: { fields: { location: 'stress', scale: 'stress' } } },
  pod: {
    schema: podSchema,
    dimensions: { fields: { median: 'length', from: 'length', to: 'length', points: sizeTable } },
  },
} satisfies Record<string, RoleDefinition>;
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

const repairs: Dimensions = [{ fields: { upTo: 'length' } }];

export const riskDimensions: Record<string, Dimensions> = {
  initialFlaw: roles.flaw.dimensions,
  repairFlaw: roles.flaw.dimensions,
  toughness: roles.toughness.dimensions,
  maxStress: roles.maxStress.dimensions,
  growth: roles.growth.dimensions,
  geometry: roles.geometry.dimensions,
  criticalSize: 'length',
  plan: { fields: { pod: roles.pod.dimensions } },
  planOptions: [{ fields: { pod: roles.pod.dimensions } }],
  crackSizes: { fields: { bands: ['length'] } },
  inspections: [{ fields: { pod: roles.pod.dimensions, findings: [{ fields: { size: 'length' } }] } }],
  usage: [{ fields: { maxStress: roles.maxStress.dimensions } }],
  repairs,
  configurations: [
    {
      fields: {
        flaw: roles.flaw.dimensions,
        growth: roles.growth.dimensions,
        geometry: roles.geometry.dimensions,
        criticalSize: 'length',
        repairs,
      },
    },
  ],
};
