import { randomUUID } from 'node:crypto';
import { extname } from 'node:path';
import { z } from 'zod';
import { fleetLists, fleetSettingsSchema, idSchema, type EntryOf, type FleetList } from '../../src-engine/fleet/logs';
import { label } from '../../src-engine/input/fields';
import { unitsSchema } from '../../src-engine/input/units';
import { validate } from '../../src-engine/input/validation';
import { InputError, type Message } from '../../src-engine/messages/message';
import { checkEntries, identityOf } from '../../src-shared/fleet/checks';
import { methodsOf } from '../../src-shared/fleet/names';
import { controlPointsOf } from '../../src-shared/project/control-points';
import { substanceOf } from '../../src-shared/project/fits';
import { inputOf } from '../../src-shared/project/links';
import { entriesOf, mapReferences, referencesOf } from '../../src-shared/project/log-references';
import { draftSchema, fleetChange, fleetOf } from '../../src-shared/project/model';
import type { Change, Dataset, Project } from '../../src-shared/project/model';
import { quote } from '../../src-shared/translation';
import { withinFile } from '../import/case-file';
import { parseJson } from '../import/json';
import { readTextFile } from '../import/text-file';
import { refusal } from '../refusal';

/** It is JSON under an ending of its own, so that every `*.json` of an export is a case. */
export const FLEET_EXTENSION = 'logs';
const MAX_MEGABYTES = 200;
/** No entry is refused for its date: the project that it comes from has taken it. */
const LAST_DAY = '2199-12-31';

/** A project's whole fleet. Its ids mean nothing outside the file. */
const fleetFileSchema = z.strictObject({
  kind: z.literal('fleet-logs'),
  settings: fleetSettingsSchema.optional(),
  /** All of the project's, in its order, by which those of one name are told apart. */
  controlPoints: z.array(z.strictObject({ id: idSchema, name: z.string() })),
  methods: z.array(z.strictObject({ id: idSchema, name: label, units: unitsSchema, draft: draftSchema })),
  usages: z.array(fleetLists.usages),
  components: z.array(fleetLists.components),
  aircraft: z.array(fleetLists.aircraft),
  hours: z.array(fleetLists.hours),
  work: z.array(fleetLists.work),
});
type FleetContent = z.infer<typeof fleetFileSchema>;
export type FleetFile = FleetContent & { file: string };

/** Each refers only to those before it. */
const lists = ['usages', 'components', 'aircraft', 'hours', 'work'] as const;

export const isFleetFile = (file: string): boolean => extname(file).toLowerCase() === `.${FLEET_EXTENSION}`;

/** With each entry on a line of its own. */
export function fleetFileText(project: Project): string {
  const fleet = fleetOf(project);
  const used = new Set(entriesOf(fleet).flatMap((entry) => referencesOf(entry).map(([, id]) => id)));
  const parts: Record<string, object[]> = {
    controlPoints: controlPointsOf(project).map(({ id, name }) => ({ id, name })),
    methods: methodsOf(project).flatMap(({ id, name, units, draft }) =>
      used.has(id) ? [{ id, name, units, draft }] : [],
    ),
    ...Object.fromEntries(lists.map((list) => [list, Object.values<object>(fleet[list])])),
  };
  const fields = Object.entries(parts).map(
    ([name, entries]) => `  "${name}": [${entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(',')}\n  ]`,
  );
  const settings = project.settings.fleet ? [`  "settings": ${JSON.stringify(project.settings.fleet)}`] : [];
  return `{\n${['  "kind": "fleet-logs"', ...settings, ...fields].join(',\n')}\n}\n`;
}

export function readFleetFile(file: string): FleetFile {
  const text = readTextFile(file, MAX_MEGABYTES);
  const json = parseJson(text, file);
  return withinFile({ file, text }, () => {
    const validation = validate(fleetFileSchema, json);
    if (!validation.ok) throw new InputError(validation.problems);
    return { ...validation.value, file };
  });
}

/** The project's dataset of that name and those numbers, or else a new one. */
function methodFor(given: FleetContent['methods'][number], methods: Dataset[]): Dataset {
  const wanted: Dataset = { ...given, id: randomUUID(), role: 'pod' };
  for (let number = 1; ; number++) {
    const name = number === 1 ? given.name : `${given.name.slice(0, 190)} (${number})`;
    const namesakes = methods.filter((dataset) => dataset.name === name);
    const same = namesakes.find(({ draft, units }) => substanceOf(draft) === substanceOf(inputOf(wanted, units)));
    if (same || namesakes.length === 0) return same ?? { ...wanted, name };
  }
}

/**
 * The changes that bring a file's fleet into a project. An entry that the project has already, by its tail number, date
 * and so on, becomes the file's. Work that is only assumed on one of its aircraft goes, unless the file has it too.
 */
export function fleetAddition(given: FleetFile, project: Project): Change[] {
  const { file, controlPoints, settings } = given;
  const fleet = fleetOf(project);
  const inFile = (problem: Message): InputError => refusal('problem-in-file', { file, ...quote('problem', problem) });
  const changes: Change[] = [];
  const ids = new Map<string, string>();

  const unclaimed = controlPointsOf(project);
  for (const { id, name } of controlPoints) {
    const place = unclaimed.findIndex((point) => point.name === name);
    if (place >= 0) ids.set(`point ${id}`, unclaimed.splice(place, 1)[0].id);
  }
  for (const each of given.methods) {
    const method = methodFor(each, methodsOf(project));
    ids.set(`method ${each.id}`, method.id);
    if (!Object.hasOwn(project.datasets, method.id)) changes.push({ type: 'dataset', id: method.id, value: method });
  }

  const referents = { usages: 'usage', components: 'component', aircraft: 'aircraft', hours: 'hours', work: 'work' };
  const written = new Set<string>();
  for (const list of lists) {
    const present = new Map(
      Object.values<EntryOf<FleetList>>(fleet[list]).map((entry) => [identityOf(entry), entry.id]),
    );
    for (const original of given[list]) {
      const entry = mapReferences(original, (referent, id) => {
        const own = ids.get(`${referent} ${id}`);
        if (own) return own;
        const point = referent === 'point' && controlPoints.find((each) => each.id === id);
        throw inFile(
          (point ? refusal('logs-point-missing', { name: point.name }) : refusal('logged-unknown')).problems[0],
        );
      });
      const id = present.get(identityOf(entry)) ?? randomUUID();
      present.delete(identityOf(entry));
      ids.set(`${referents[list]} ${original.id}`, id);
      written.add(id);
      changes.push(fleetChange(list, id, { ...entry, id }));
    }
  }
  for (const entry of Object.values(fleet.work)) {
    const isStruck = 'assumed' in entry && written.has(entry.aircraftId) && !written.has(entry.id);
    if (isStruck) changes.push(fleetChange('work', entry.id, null));
  }
  const impossible = checkEntries(project, changes, LAST_DAY).refusals.at(0);
  if (impossible) throw inFile(impossible);
  return settings ? [...changes, { type: 'settings', value: { ...project.settings, fleet: settings } }] : changes;
}
