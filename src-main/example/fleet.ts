import { randomUUID } from 'node:crypto';
import type { WorkEntry } from '../../src-engine/fleet/logs';
import { methodsOf } from '../../src-shared/fleet/names';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { fleetChange, type Edit, type FleetChange, type Project } from '../../src-shared/project/model';
import { EDDY_CURRENT, pointNames } from './control-points';

const DAY_MS = 86_400_000;
const YEAR_MS = 365.25 * DAY_MS;
/** The hours are logged monthly for so many months back, and yearly before that. */
const MONTHLY = 12;

const source = { origin: 'typed', note: 'Synthetic' } as const;

/** Hours are since new. */
interface Tail {
  tail: string;
  hours: number;
  hoursPerYear: number;
  /** The inspections of the wing lug, and the size in mm of the crack that the last one found. */
  lug?: number[];
  crack?: number;
  newWing?: number;
  /** It has flown displays for so many months, or stood in store. */
  displayMonths?: number;
  storedMonths?: number;
}

const squadron: Tail[] = [
  { tail: 'EX-01', hours: 2880, hoursPerYear: 190, lug: [1490, 2235], crack: 1.5 },
  { tail: 'EX-02', hours: 2740, hoursPerYear: 200, lug: [1500, 2250], newWing: 2400 },
  { tail: 'EX-03', hours: 2610, hoursPerYear: 220, lug: [1485, 2410] },
  { tail: 'EX-04', hours: 2470, hoursPerYear: 210, lug: [1495, 2240], crack: 1.1 },
  { tail: 'EX-05', hours: 2290, hoursPerYear: 240, lug: [1500] },
  { tail: 'EX-06', hours: 2205, hoursPerYear: 230, lug: [1495] },
  { tail: 'EX-07', hours: 2040, hoursPerYear: 220, lug: [1480], displayMonths: 24 },
  { tail: 'EX-08', hours: 1900, hoursPerYear: 200, lug: [1480], storedMonths: 8 },
  { tail: 'EX-09', hours: 1760, hoursPerYear: 220, lug: [1495] },
  { tail: 'EX-10', hours: 1455, hoursPerYear: 250 },
  { tail: 'EX-11', hours: 1310, hoursPerYear: 240 },
  { tail: 'EX-12', hours: 800, hoursPerYear: 280 },
];

const spell = (moment: number): string => new Date(moment).toISOString().slice(0, 10);

/** The last day of a month: with 0, of the one before `today`'s. */
function monthEnd(today: string, monthsBack: number): number {
  const day = new Date(today);
  return Date.UTC(day.getUTCFullYear(), day.getUTCMonth() - monthsBack, 0);
}

/** An invented squadron, whose hours run to the end of the month before `today`. */
export function exampleSquadron(project: Project, today: string): Edit {
  const idOf = (list: { id: string; name: string }[], name: string): string =>
    list.filter((each) => each.name === name)[0].id;
  const pointId = (name: keyof typeof pointNames): string => idOf(controlPointsOf(project), pointNames[name]);
  const wing = { id: randomUUID(), name: 'Wing', pointIds: [pointId('sparCap'), pointId('lug')] };
  const display = { id: randomUUID(), name: 'Displays', severity: 1.35, stressShare: 1.05 };
  const methodId = idOf(methodsOf(project), EDDY_CURRENT);

  const recordOf = (of: Tail): FleetChange[] => {
    const { tail, hoursPerYear, lug = [], crack, newWing, displayMonths = 0, storedMonths = 0 } = of;
    const aircraftId = randomUUID();
    const lastFlown = monthEnd(today, storedMonths);
    const hoursAt = (moment: number): number =>
      Math.floor(of.hours - (hoursPerYear * Math.max(0, lastFlown - moment)) / YEAR_MS);
    const dateAt = (hours: number): string => spell(lastFlown - ((of.hours - hours) / hoursPerYear) * YEAR_MS + DAY_MS);
    const usage = (isDisplay: boolean): { usageId: string } | { severity: number } =>
      isDisplay ? { usageId: display.id } : { severity: 1 };

    const changes = [
      fleetChange('aircraft', aircraftId, {
        id: aircraftId,
        date: dateAt(0),
        source,
        tail,
        status: storedMonths > 0 ? 'stored' : 'flying',
        hoursPerYear,
        ...usage(displayMonths > 0),
      }),
    ];
    const entry = (
      date: string,
      hours: number,
    ): Pick<WorkEntry, 'id' | 'date' | 'source' | 'aircraftId' | 'hours'> => ({
      id: randomUUID(),
      date,
      source,
      aircraftId,
      hours,
    });
    for (let back = 0; hoursAt(monthEnd(today, back)) > 0; back += back < MONTHLY ? 1 : 12) {
      const moment = monthEnd(today, back);
      const value = { ...entry(spell(moment), hoursAt(moment)), ...usage(back < displayMonths) };
      changes.push(fleetChange('hours', value.id, value));
    }
    const inspection = (hours: number, size?: number): WorkEntry => ({
      ...entry(dateAt(hours), hours),
      work: 'inspection',
      pointId: pointId('lug'),
      methodId,
      ...(size ? { findings: [{ size }], lengthUnit: 'mm' } : { findings: [] }),
    });
    const work: WorkEntry[] = [
      ...lug.map((hours, i) => inspection(hours, i === lug.length - 1 ? crack : undefined)),
      ...(newWing ? [{ ...entry(dateAt(newWing), newWing), work: 'replacement', componentId: wing.id } as const] : []),
    ];
    return [...changes, ...work.map((value) => fleetChange('work', value.id, value))];
  };

  return {
    label: { action: 'add', subject: 'Invented squadron' },
    changes: [
      { type: 'settings', value: { ...project.settings, fleet: { years: 5 } } },
      fleetChange('components', wing.id, wing),
      fleetChange('usages', display.id, display),
      ...squadron.flatMap(recordOf),
    ],
  };
}
