import type { z } from 'zod';
import { complain } from '../../input/validation';
import { AS_BUILT, type LifeFields } from '../life/schema';
import type { Costs, Plan } from './schema';

export const repairCost = ({ repair, repairs = [] }: Costs, target: string): number =>
  repairs.find(({ to }) => to === target)?.cost ?? repair;

export function checkRepairCosts(input: LifeFields & { plan?: Plan }, context: z.RefinementCtx): void {
  const { plan, configurations = [] } = input;
  const names = [AS_BUILT, ...configurations.map(({ name }) => name)];
  const priced = (plan?.costs?.repairs ?? []).map(({ to }) => to);
  priced.forEach((name, row) => {
    const path = ['plan', 'costs', 'repairs', row, 'to'];
    if (!names.includes(name)) complain(context, path, 'unknown-configuration', { name, choices: names.join(', ') });
    else if (priced.indexOf(name) < row) complain(context, path, 'repair-priced-twice', { name });
  });
}
