import { Option } from 'commander';
import {
  durationUnitSchema,
  sizeUnitSchema,
  stressUnitSchema,
  timeUnitSchema,
} from '../../../src-engine/input/column-units';
import { InputError, type MessageValues } from '../../../src-engine/messages/message';
import type { LogColumn } from '../../../src-shared/fleet/log-settings';
import type { cli, cliMessages } from '../../../src-shared/locales/en/cli';
import { readOptionsSchema } from '../../../src-shared/importing/tables';
import { notice } from '../../../src-shared/translation';
import { wording } from '../terminal';

export type FlagName = keyof typeof cli.flags;
export type GivenFlags = Partial<Record<FlagName, string | true>> & { json?: boolean };

export interface Flag {
  name: FlagName;
  /** What follows it: a kind of value, or one of a list. A switch takes nothing. */
  takes?: 'COLUMN' | 'NUMBER' | 'FILE' | 'UNITS' | 'SHEET' | 'LINE' | 'DATE' | readonly string[];
  /** Its place in a fit case, if that is not the field of its own name. */
  path?: [part: 'law' | 'handbook', field: string];
}

const each = (takes: Flag['takes'], ...names: FlagName[]): Flag[] => names.map((name) => ({ name, takes }));

export const readFlags: Flag[] = [
  { name: 'sheet', takes: 'SHEET' },
  ...(['encoding', 'delimiter', 'decimal', 'dates'] as const).map((name) => ({
    name,
    takes: readOptionsSchema.shape[name].unwrap().options,
  })),
  { name: 'header', takes: 'LINE' },
];

export const fleetFlags: Flag[] = [
  ...each('COLUMN', 'tail', 'hoursFlown', 'hoursPerYear', 'severity'),
  { name: 'asOf', takes: 'DATE' },
  { name: 'years', takes: 'NUMBER' },
];

export const fitFlags: Flag[] = [
  ...each('COLUMN', 'column', 'censored', 'size', 'hit', 'signal', 'time', 'specimen', 'found'),
  ...each('NUMBER', 'above', 'threshold', 'floor', 'saturation'),
  { name: 'linearSignal' },
  ...each('COLUMN', 'loadFactor', 'duration'),
  { name: 'stressAtOneG', takes: 'NUMBER' },
  { name: 'testFlights', takes: 'FILE' },
  ...each('COLUMN', 'testLoadFactor', 'testStress'),
  { name: 'transfer', takes: ['linear', 'quadratic', 'power'] },
  { name: 'growth', takes: 'FILE' },
  { name: 'detectionLimit', takes: 'NUMBER' },
  { name: 'distribution', takes: ['weibull', 'lognormal'] },
  ...each('NUMBER', 'hours', 'stressFactor', 'initialSize', 'finalSize'),
  { name: 'law', takes: ['paris', 'walker', 'table'], path: ['law', 'type'] },
  { name: 'lawC', takes: 'NUMBER', path: ['law', 'C'] },
  { name: 'lawM', takes: 'NUMBER', path: ['law', 'm'] },
  { name: 'lawGamma', takes: 'NUMBER', path: ['law', 'gamma'] },
  { name: 'lawThreshold', takes: 'NUMBER', path: ['law', 'threshold'] },
  { name: 'lawTable', takes: 'FILE', path: ['law', 'points'] },
  { name: 'geometry', takes: 'FILE' },
  { name: 'handbook', takes: ['edge-crack', 'centre-crack', 'hole-crack'], path: ['handbook', 'type'] },
  { name: 'width', takes: 'NUMBER', path: ['handbook', 'width'] },
  { name: 'diameter', takes: 'NUMBER', path: ['handbook', 'diameter'] },
  { name: 'units', takes: 'UNITS' },
  { name: 'sizeUnit', takes: sizeUnitSchema.options },
  { name: 'stressUnit', takes: stressUnitSchema.options },
  { name: 'timeUnit', takes: timeUnitSchema.options },
  { name: 'perHour', takes: 'NUMBER' },
  { name: 'durationUnit', takes: durationUnitSchema.options },
];

/** `stressAtOneG` is `--stress-at-one-g`. */
export const spellFlag = (name: FlagName | LogColumn): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

export function optionsFor(flags: Flag[], heading: string): Option[] {
  return flags.map(({ name, takes }) => {
    const value = takes ? ` <${typeof takes === 'string' ? takes : 'CHOICE'}>` : '';
    const option = new Option(spellFlag(name) + value, wording.t(`cli.flags.${name}`)).helpGroup(heading);
    return typeof takes === 'object' ? option.choices(takes) : option;
  });
}

export function flagRefusal(code: keyof typeof cliMessages, values: MessageValues): InputError {
  return new InputError([notice('error', code, values)]);
}
