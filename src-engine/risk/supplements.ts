import type { Message } from '../messages/message';
import { evenStage, type Progress } from '../progress';
import { assessRisk } from './assess';
import { checkRisk } from './check/check';
import { crackSizes } from './crack-sizes/crack-sizes';
import { assessDamageTolerance } from './damage-tolerance/assess';
import { latestModifications } from './plan/latest-modifications';
import { planOptions } from './plan/options';
import type { RiskResult } from './result';
import type { RiskCase } from './schema';
import { studySensitivity } from './sensitivity/study';
import { supplementFields, withoutSupplements, type SupplementField } from './supplement-fields';

/** Its case has its own field and no other supplement's. It may `refuse`, which leaves the risk result standing. */
type Supplement = (input: RiskCase, progress: Progress) => { messages: Message[] };

/**
 * The slower analyses of one risk case. The case asks for one by having the field of that name, which holds its
 * settings, so the request is saved, undone and exported with the case.
 *
 * A supplement has a line here, its field in `riskCaseSchema` and `supplementFields`, its text in
 * `src-main/cli/text/supplements.ts`, its section in `src-main/report/risk/supplements.ts`, and a tab built on
 * `SupplementFrame` or a `PlanPart`.
 */
const supplements = {
  planOptions,
  latestModifications,
  damageTolerance: assessDamageTolerance,
  crackSizes,
  sensitivity: studySensitivity,
  check: checkRisk,
} satisfies Record<SupplementField, Supplement>;

export type SupplementName = keyof typeof supplements;
type SupplementResults = { [Name in SupplementName]: ReturnType<(typeof supplements)[Name]> };
export type SupplementOf<Name extends SupplementName = SupplementName> = SupplementResults[Name];

/** A risk result, with each supplement that its case asks for under its name. */
export type SupplementedResult = RiskResult & Partial<SupplementResults>;

/** The supplements that a case asks for, or that a result has. */
export function supplementsIn(document: { kind?: unknown }): SupplementName[] {
  const fields: Record<string, unknown> = document;
  return document.kind === 'risk' ? supplementFields.filter((name) => fields[name] !== undefined) : [];
}

export function runSupplement(name: SupplementName, input: RiskCase, progress: Progress): SupplementOf {
  const run: Supplement = supplements[name];
  return run(withoutSupplements(input, name), progress) as SupplementOf;
}

/** What a result's supplements have to say. */
export function supplementMessages(result: { kind: string }): Message[] {
  const parts = result as unknown as Record<string, ReturnType<Supplement>>;
  return supplementsIn(result).flatMap((name) => parts[name].messages);
}

export function assessWithSupplements(input: RiskCase, progress: Progress): SupplementedResult {
  const names = supplementsIn(input);
  const part = (i: number): Progress => evenStage(progress, i, names.length + 1);
  const result = assessRisk(withoutSupplements(input), part(0));
  const whole: SupplementedResult = {
    ...result,
    ...Object.fromEntries(names.map((name, i) => [name, runSupplement(name, input, part(i + 1))])),
  };
  const { damageTolerance: rule } = whole;
  // The case format has the rule's warnings among the result's own.
  return rule
    ? { ...whole, damageTolerance: { ...rule, messages: [] }, messages: [...result.messages, ...rule.messages] }
    : whole;
}
