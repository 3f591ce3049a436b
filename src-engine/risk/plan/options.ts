import type { Message } from '../../messages/message';
import { evenStage, type Progress } from '../../progress';
import { assessRisk } from '../assess';
import type { RiskCase } from '../schema';
import type { PlanResult } from './schema';

export interface PlanOptions {
  /** In the case's order. Empty while the case has no plan, since that sets the limit. */
  options: { name: string; plan: PlanResult }[];
  messages: Message[];
}

/** The case's plan, made with each inspection method in place of its own. */
export function planOptions(
  { planOptions: methods = [], plan: own, ...input }: RiskCase,
  progress: Progress,
): PlanOptions {
  if (!own) return { options: [], messages: [] };
  const options = methods.flatMap(({ name, pod, probability, costs: given }, i) => {
    const costs = given ? { ...own.costs, ...given } : own.costs;
    const share = evenStage(progress, i, methods.length);
    const { plan } = assessRisk({ ...input, plan: { ...own, pod, probability, costs } }, share);
    return plan ? [{ name, plan }] : [];
  });
  return { options, messages: [] };
}
