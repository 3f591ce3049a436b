import type { Progress } from '../progress';
import { ENGINE_VERSION } from '../version';
import { closedForms } from './closed-forms';
import type { Probe } from './probe';
import { publishedValues } from './published';
import type { SelfTest, SelfTestCase } from './result';
import { simulations } from './simulations';
import { trackingProbe } from './tracking';

/** A computation that throws is a failed case, and the others still run. */
function attempt(compute: Probe['result']): number | null {
  try {
    const value = compute();
    return typeof value === 'number' && Number.isFinite(value) ? value : null;
  } catch {
    return null;
  }
}

export function judged({ name, basis, tolerance, ...probe }: Probe): SelfTestCase {
  const [expected, result] = [attempt(probe.expected), attempt(probe.result)];
  const passed = expected !== null && result !== null && Math.abs(result - expected) <= tolerance * Math.abs(expected);
  return { name, basis, expected: expected ?? 0, result, tolerance, passed };
}

/** Runs the built-in verification cases on this machine. */
export function selfTest(progress: Progress): SelfTest {
  const probes = [...closedForms, trackingProbe, ...publishedValues, ...simulations];
  const cases = probes.map((probe, i) => {
    progress(i / probes.length);
    return judged(probe);
  });
  return { engineVersion: ENGINE_VERSION, passed: cases.every(({ passed }) => passed), cases };
}
