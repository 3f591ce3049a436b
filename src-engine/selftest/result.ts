import type { SelfTestTerm } from './texts';

export interface SelfTestCase {
  /** A key of `terms`, which describes it. */
  name: SelfTestTerm;
  /** Where the expected value comes from; a key of `terms` too. */
  basis: 'closedForm' | 'publishedValue' | 'seededSimulation';
  expected: number;
  /** `null` if the computation failed. */
  result: number | null;
  /** The largest relative difference that passes. */
  tolerance: number;
  passed: boolean;
}

export interface SelfTest {
  engineVersion: string;
  passed: boolean;
  cases: SelfTestCase[];
}
