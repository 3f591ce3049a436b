import type { RiskCase } from '../../../src-engine/risk/schema';
import type { SupplementedResult } from '../../../src-engine/risk/supplements';

/** The case that a supplement belongs to. */
export interface Supplemented {
  input: RiskCase;
  result: SupplementedResult;
}
