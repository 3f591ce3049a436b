import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Draft } from '../../src-engine/input/draft';
import { normalQuantile } from '../../src-engine/numerics/normal';

const SEED = 130;
const FLIGHTS = 3000;
const FLIGHTS_A_DAY = 4;
const TEST_FLIGHTS = 24;
const SPECIMENS = 5;

/** Draws from the uniform distribution between 0 and 1. */
type Draw = () => number;

const toPlaces = (value: number, places: number): number => Number(value.toFixed(places));
const normal = (draw: Draw, mean: number, sd: number): number => mean + sd * normalQuantile(draw());
const synthetic = (dataset: string, note: string): Draft => ({ dataset, status: 'synthetic', note });

function flightRecords(draw: Draw): Draft {
  return {
    columns: ['Flight', 'Date', 'Duration', 'Largest n_z'],
    formats: [{ type: 'number' }, { type: 'date' }, { type: 'duration' }, { type: 'number' }],
    rows: Array.from({ length: FLIGHTS }, (_, i) => [
      i + 1,
      new Date(Date.UTC(2020, 0, 1 + Math.floor(i / FLIGHTS_A_DAY))).toISOString().slice(0, 10),
      Math.round(43 * Math.exp(normal(draw, -0.02, 0.2))) / 60,
      toPlaces(4 - 0.48 * Math.log(-Math.log(draw())), 2),
    ]),
    source: synthetic(
      'Flight records',
      'Generated, not recorded: the largest n_z from a Gumbel distribution (4, 0.48), and durations about 43 minutes.',
    ),
  };
}

function testFlights(draw: Draw): Draft {
  return {
    columns: ['Largest n_z', 'Gauge stress'],
    formats: [{ type: 'number' }, { type: 'number', unit: 'MPa' }],
    rows: Array.from({ length: TEST_FLIGHTS }, () => {
      const loadFactor = toPlaces(1.5 + 4.5 * draw(), 2);
      return [loadFactor, toPlaces(normal(draw, 0.6 + 14.6 * loadFactor, 1.5), 1)];
    }),
    source: synthetic('Test flights', 'Generated, not measured: 0.6 + 14.6 n_z MPa, with a scatter of 1.5 MPa.'),
  };
}

function specimens(draw: Draw): Draft {
  return {
    columns: ['Specimen', 'Toughness'],
    formats: [{ type: 'text' }, { type: 'number', unit: 'MPa√m' }],
    rows: Array.from({ length: SPECIMENS }, (_, i) => [`S${i + 1}`, toPlaces(normal(draw, 36, 3), 1)]),
    source: synthetic('Toughness specimens', 'Generated, not measured: from a normal distribution (36, 3).'),
  };
}

/** Self-contained fits to synthetic records, which are the same every time. */
export function exampleFits(): Draft[] {
  const generator = xoroshiro128plus(SEED);
  // The first values that follow a small seed are poorly mixed.
  generator.jump();
  const draw = (): number => uniformFloat64(generator);
  const units = { length: 'mm', stress: 'MPa' };
  return [
    {
      kind: 'fit',
      name: 'Peak stress from flights',
      units,
      model: 'peak-stress',
      data: flightRecords(draw),
      loadFactor: 'Largest n_z',
      duration: 'Duration',
      durationUnit: 'hours',
      testFlights: testFlights(draw),
      testLoadFactor: 'Largest n_z',
      testStress: 'Gauge stress',
      transfer: 'linear',
      stressAtOneG: 18,
      above: 4.6,
    },
    {
      kind: 'fit',
      name: 'Toughness from specimens',
      units,
      model: 'normal',
      data: specimens(draw),
      column: 'Toughness',
    },
  ];
}
