import type { FitModel } from '../../src-engine/fitting/schema';
import {
  durationUnitSchema,
  sizeUnitSchema,
  stressUnitSchema,
  timeUnitSchema,
} from '../../src-engine/input/column-units';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { en } from '../locales/en';

export const columnUnits = {
  sizeUnit: sizeUnitSchema.options,
  stressUnit: stressUnitSchema.options,
  timeUnit: timeUnitSchema.options,
  durationUnit: durationUnitSchema.options,
};
export type UnitField = keyof typeof columnUnits;

/** A column that a fit reads. */
export interface ColumnRole {
  /** The field of the case that names the column. */
  field: string;
  /** Its label and its help are under `fits.columns`. */
  name: keyof typeof en.fits.columns;
  optional?: true;
  unit?: UnitField;
}

/** A number that the analyst gives. */
export interface Setting {
  field: string;
  /** Its label, its help and what applies while it is empty are under `fits.settings`. */
  name: keyof typeof en.fits.settings;
  /** A unit of the result, or that of one of the columns. */
  unit?: keyof Units | 'hours' | UnitField;
}

export interface FitForm {
  columns: ColumnRole[];
  settings: Setting[];
  /** What a new fit starts with. */
  defaults?: Draft;
}

const size: ColumnRole = { field: 'size', name: 'size', unit: 'sizeUnit' };
const flawSizes: FitForm = {
  columns: [
    { field: 'column', name: 'flawSize', unit: 'sizeUnit' },
    { field: 'censored', name: 'censored', optional: true },
  ],
  settings: [],
};

export const fitForms: Record<FitModel, FitForm> = {
  normal: { columns: [{ field: 'column', name: 'toughness', unit: 'stressUnit' }], settings: [] },
  weibull: flawSizes,
  lognormal: flawSizes,
  gumbel: {
    columns: [{ field: 'column', name: 'peakStress', unit: 'stressUnit' }],
    settings: [{ field: 'above', name: 'aboveStress', unit: 'stressUnit' }],
  },
  'peak-stress': {
    columns: [
      { field: 'loadFactor', name: 'loadFactor' },
      { field: 'duration', name: 'duration', optional: true, unit: 'durationUnit' },
    ],
    settings: [
      { field: 'stressAtOneG', name: 'stressAtOneG', unit: 'stress' },
      { field: 'above', name: 'aboveLoadFactor' },
    ],
  },
  'pod-hit-miss': { columns: [size, { field: 'hit', name: 'hit' }], settings: [] },
  'pod-signal': {
    columns: [size, { field: 'signal', name: 'signal' }],
    settings: [
      { field: 'threshold', name: 'threshold' },
      { field: 'floor', name: 'floor' },
      { field: 'saturation', name: 'saturation' },
    ],
  },
  'initial-flaw': {
    columns: [
      { field: 'size', name: 'finding', unit: 'sizeUnit' },
      { field: 'time', name: 'inspectedAt', unit: 'timeUnit' },
      { field: 'found', name: 'found', optional: true },
    ],
    settings: [{ field: 'detectionLimit', name: 'detectionLimit', unit: 'sizeUnit' }],
  },
  'growth-rate': {
    columns: [
      size,
      { field: 'time', name: 'specimenTime', optional: true, unit: 'timeUnit' },
      { field: 'specimen', name: 'specimen', optional: true },
    ],
    settings: [],
  },
  'growth-curve': {
    columns: [{ field: 'column', name: 'history', unit: 'stressUnit' }],
    settings: [
      { field: 'stressFactor', name: 'stressFactor' },
      { field: 'hours', name: 'hours', unit: 'hours' },
      { field: 'initialSize', name: 'initialSize', unit: 'length' },
      { field: 'finalSize', name: 'finalSize', unit: 'length' },
    ],
    defaults: { law: { type: 'paris' }, handbook: { type: 'edge-crack' } },
  },
};

/** The columns of a peak stress fit's `testFlights`. */
export const testFlightColumns: ColumnRole[] = [
  { field: 'testLoadFactor', name: 'loadFactor' },
  { field: 'testStress', name: 'gaugeStress' },
];

/** The unit that a column is in when the fit names none. */
export function impliedUnit(field: UnitField, units: Units): string {
  return { sizeUnit: units.length, stressUnit: units.stress, timeUnit: 'hours', durationUnit: 'hours' }[field];
}
