import type { Draft } from '../../src-engine/input/draft';
import { flaggedInputs, type InputStatus } from '../../src-shared/provenance';

/** The ways in which a self-contained case's inputs are other than measured. */
export function statusesOf(input: Draft): InputStatus[] {
  return [...new Set(flaggedInputs(input).map(({ status }) => status))].sort();
}

/** The fields that say whose a line of JSON is, and what its inputs are worth. */
export function labelsOf(input: Draft): Partial<Draft> {
  const { name, controlPoint, section } = input;
  return { name, controlPoint, section, inputStatuses: statusesOf(input) };
}
