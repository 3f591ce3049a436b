import type { Draft } from '../../src-engine/input/draft';
import { flaggedInputs, type InputStatus } from './provenance';

/** The fields that say whose a line of JSON is, and what its inputs are worth. */
export interface CaseLabels {
  name?: string;
  controlPoint?: string;
  section?: string;
  leftOut?: boolean;
  /** How the case's inputs are marked. It is empty if none is illustrative or synthetic. */
  inputStatuses: InputStatus[];
}

/** The ways in which a self-contained case's inputs are other than measured. */
export function statusesOf(input: Draft): InputStatus[] {
  return [...new Set(flaggedInputs(input).map(({ status }) => status))].sort();
}

/** An unfinished case may hold anything as a label, so they are not typed as text here. */
export function labelsOf(input: Draft): Partial<Draft> {
  const { name, controlPoint, section, leftOut } = input;
  return { name, controlPoint, section, leftOut, inputStatuses: statusesOf(input) };
}
