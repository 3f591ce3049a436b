import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededUniform } from '../../src-engine/numerics/random';
import { createProject } from '../../src-main/project/create';
import { ProjectStore } from '../../src-main/project/store';
import { fleetChange } from '../../src-shared/project/model';
import { timed } from './command';
import { readCase, report } from './measure';

const AS_OF = '2025-12-31';
const pod = { type: 'lognormal', median: 1.5, sigma: 0.5 };
const programme = [1200, 1800, 2400, 3000, 3600, 4200, 4800, 5400];
const source = { origin: 'typed' };
const monthEnd = (month) => new Date(Date.UTC(2016, month + 1, 0)).toISOString().slice(0, 10);
const put = (list, value) => fleetChange(list, value.id, { ...value, source });

function edit(path, changes) {
  const store = ProjectStore.open(path);
  for (let i = 0; i < changes.length; i += 5000) {
    store.edit({ label: { action: 'add', subject: '' }, changes: changes.slice(i, i + 5000) });
  }
  store.close();
}

/** Ten years of monthly hours and severities, and the programme's inspections at every control point. */
function fleetOf(aircraft, points, folder) {
  const path = join(folder, `${aircraft}-${points}.longeron`);
  const random = seededUniform(12);
  const model = { ...readCase('wing-spar'), controlPoint: undefined, section: undefined, times: undefined };
  const pointIds = Array.from({ length: points }, (_, i) => `point-${i}`);
  const changes = pointIds.map((id, i) => {
    const inspections = programme.map((time) => ({ time, pod }));
    const draft = { ...model, name: id, flightHours: 0.7 + i / 1e3, growthUncertainty: 0.25, inspections };
    return { type: 'case', id, value: { id, position: i, draft: JSON.parse(JSON.stringify(draft)) } };
  });
  for (let n = 0; n < aircraft; n++) {
    const [aircraftId, rate] = [`tail-${n}`, 150 + Math.round(150 * random())];
    changes.push(put('aircraft', { id: aircraftId, date: AS_OF, tail: `${n}`, status: 'flying', hoursPerYear: rate }));
    let [hours, equivalent, done] = [0, 0, 0];
    for (let month = 0; month < 120; month++) {
      const [flown, severity] = [Math.round((rate / 12) * (0.5 + random())), Math.round(80 + 50 * random()) / 100];
      [hours, equivalent] = [hours + flown, equivalent + flown * severity];
      const entry = { aircraftId, date: monthEnd(month), hours };
      changes.push(put('hours', { id: `${aircraftId}-${month}`, ...entry, severity }));
      if (equivalent < programme[done] - 50) continue;
      done++;
      for (const pointId of pointIds) {
        const id = `${aircraftId}-${pointId}-${done}`;
        changes.push(put('work', { id, ...entry, work: 'inspection', pointId, findings: [] }));
      }
    }
  }
  createProject(path);
  edit(path, changes);
  return { path, last: changes.findLast(({ list }) => list === 'hours').value };
}

const folder = mkdtempSync(join(tmpdir(), 'longeron-'));
const due = (path) => timed('due', path, '--as-of', AS_OF, '--json');

try {
  const { path, last } = fleetOf(30, 30, folder);
  const cold = await due(path);
  report('30 aircraft, 30 control points, longeron due', cold.seconds, 's', 20);
  report('  peak memory, with the engine', cold.megabytes, 'MB', 700);
  const again = await due(path);
  report('  again, with every result cached', again.seconds, 's');
  const { aircraftId, hours } = last;
  const work = { aircraftId, date: AS_OF, hours: hours + 5, work: 'inspection', pointId: 'point-0', findings: [] };
  edit(path, [put('work', { id: 'one-more', ...work })]);
  report('  after one entry of work, beyond the time when cached', (await due(path)).seconds - again.seconds, 's', 1.5);
  const [few, many] = [await due(fleetOf(30, 2, folder).path), await due(fleetOf(300, 2, folder).path)];
  report('300 aircraft, as a multiple of the time for 30, at 2 control points', many.seconds / few.seconds, '×', 10);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
