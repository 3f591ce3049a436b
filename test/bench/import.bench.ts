import { runCase } from '../../src-engine/analyses';
import { readTable } from '../../src-main/import/table/read-table';
import { peakMegabytes, report } from './measure';

let seed = 1;
const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const two = (value) => String(value).padStart(2, '0');

/** Written in blocks, so that making the file does not set the peak of memory. */
function fileOf(header, count, lineOf) {
  const block = (start) => Array.from({ length: 10_000 }, (_, i) => `${lineOf(start + i)}\r\n`).join('');
  const blocks = Array.from({ length: count / 10_000 }, (_, i) => Buffer.from(block(i * 10_000)));
  return Buffer.concat([Buffer.from(header), ...blocks]);
}

/** Synthetic flights, as Polish Excel saves them. */
const flights = (count) =>
  fileOf('Lot;Samolot;Data;Czas;Przeciążenie\r\n', count, (i) => {
    const loadFactor = (3.9 - 0.47 * Math.log(-Math.log(uniform()))).toFixed(2).replace('.', ',');
    const date = `${two(1 + (i % 28))}.${two(1 + (i % 12))}.${2000 + (i % 25)}`;
    return [i + 1, `A${i % 30}`, date, `0:${two(20 + (i % 40))}`, loadFactor].join(';');
  });

async function readAndFit(bytes, fit) {
  const start = performance.now();
  const { table } = await readTable(bytes, 'bench', {});
  const read = performance.now();
  const data = { columns: table.columns.map(({ name }) => name), rows: table.rows, lines: table.lines };
  runCase({ kind: 'fit', data, ...fit });
  return { reading: read - start, fitting: performance.now() - read };
}

const peakStress = { model: 'peak-stress', loadFactor: 5, duration: 4, stressAtOneG: 30, above: 4.6 };
const growthCurve = {
  model: 'growth-curve',
  units: { length: 'mm', stress: 'MPa' },
  column: 1,
  hours: 1000,
  law: { type: 'paris', C: 1e-11, m: 3 },
  handbook: { type: 'edge-crack', width: 100 },
  initialSize: 0.5,
};

async function main() {
  for (const count of [40_000, 400_000]) {
    const { reading, fitting } = await readAndFit(flights(count), peakStress);
    report(`${count.toLocaleString('en')} flights read`, reading, 'ms');
    report(`${count.toLocaleString('en')} flights read and fitted`, reading + fitting, 'ms', count / 40);
  }
  report('Peak memory, with 400,000 flights', peakMegabytes(), 'MB', 500);

  const history = fileOf('', 1_000_000, () => (100 * uniform()).toFixed(2));
  const { reading, fitting } = await readAndFit(history, growthCurve);
  report('A million stresses read', reading, 'ms');
  report('Rainflow and a growth curve from them', fitting, 'ms', 1000);
}

void main();
