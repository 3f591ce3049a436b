import { runCase } from '../../src-engine/analyses';
import { bestOf, peakMegabytes, readCase, report } from './measure';

const { point, aircraft: known } = readCase('tracking');
const { pod } = known[0].inspections[0];

/** No two records are alike, and every tenth aircraft has had a crack. */
function fleetOf(method, count, periods, locations = 1) {
  const aircraft = Array.from({ length: count }, (_, n) => {
    const flown = 1800 + (1500 * n) / count;
    const usage = Array.from({ length: periods }, (_, i) => ({
      from: (i * flown) / periods,
      severity: 1 + 0.3 * Math.sin(2.1 * i + n),
    }));
    const inspections = [1, 2, 3, 4, 5].map((i) => ({
      time: (i * flown) / 5.3,
      pod,
      probability: 0.95,
      findings: i === 5 && n % 10 === 9 ? [{ size: 1.5 + n / count }] : [],
    }));
    return { tail: String(n), flown, usage, inspections };
  });
  return { kind: 'tracking', method, point: { ...point, locations }, aircraft };
}
const timeOf = (input) => bestOf(() => runCase(input), 3, 1);

report('30 aircraft, 5 inspections, 10 periods, lincoln', timeOf(fleetOf('lincoln', 30, 10)), 'ms', 1000);
report('30 aircraft, 5 inspections, 10 periods, conditional', timeOf(fleetOf('conditional', 30, 10)), 'ms', 5000);
const monthly = timeOf(fleetOf('lincoln', 30, 120));
report('with 120 periods, lincoln', monthly, 'ms', 500);
report('with 120 periods, conditional', timeOf(fleetOf('conditional', 30, 120)), 'ms');
report('with 120 periods and 200 locations, lincoln', timeOf(fleetOf('lincoln', 30, 120, 200)), 'ms');
report('ten times the aircraft', timeOf(fleetOf('lincoln', 300, 120)) / monthly, '×', 10);
report('peak memory of the process', peakMegabytes(), 'MB');
