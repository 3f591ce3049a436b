import { init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { describe, expect, test } from 'vitest';
import { analysisOf, runCase } from '../../src-engine/analyses';
import { decades, logRange } from '../../src-shared/charts/axes';
import type { Chart, ChartContext } from '../../src-shared/charts/chart';
import { comparisonChart } from '../../src-shared/charts/comparison';
import { cumulativeChart } from '../../src-shared/charts/cumulative';
import * as inputs from '../../src-shared/charts/inputs';
import { chartModules } from '../../src-shared/charts/modules';
import { plotChart } from '../../src-shared/charts/plot';
import { rateChart } from '../../src-shared/charts/rate';
import { wordingFor } from '../../src-shared/translation';
import { printedCase } from './printed-case';

use([...chartModules, SVGRenderer]);

const wording = wordingFor('en');
const full: ChartContext = { wording, theme: 'light', size: 'full' };
const result = runCase(printedCase);
const { units } = result;
const pictures = analysisOf(printedCase).pictures(printedCase);

function svgOf({ option }: Chart) {
  const canvas = init(null, null, { renderer: 'svg', ssr: true, width: 700, height: 320 });
  canvas.setOption(option);
  const svg = canvas.renderToSVGString();
  canvas.dispose();
  return svg;
}

const wordsOf = (chart: Chart) => [...svgOf(chart).matchAll(/<text[^>]*>([^<]+)</g)].map(([, text]) => text);

const charts: Record<string, (context: ChartContext) => Chart> = {
  lambda: (context) => rateChart(result, context),
  sfpof: (context) => rateChart(result, context, { quantity: 'sfpof' }),
  cumulative: (context) => cumulativeChart(result, context),
  comparison: (context) => comparisonChart([result, runCase({ ...printedCase, method: 'conditional' })], context),
  flaw: (context) => inputs.flawChart(pictures.initialFlaw!, units, context),
  growth: (context) => inputs.growthChart(pictures.growth!, units, context),
  geometry: (context) => inputs.geometryChart(pictures.geometry!, units, context),
  toughness: (context) => inputs.toughnessChart(pictures.toughness!, units, context),
  fixedToughness: (context) => inputs.toughnessChart({ density: [], centre: 30 }, units, context),
  maxStress: (context) => inputs.maxStressChart(pictures.maxStress!, units, context),
  pod: (context) => inputs.podChart(pictures.pods[0]!, units, context),
};

describe.each(Object.entries(charts))('the %s chart', (_, draw) => {
  test('names its unit, and draws only finite numbers', () => {
    expect(svgOf(draw(full))).not.toMatch(/NaN|Infinity|undefined|charts\./);
    expect(wordsOf(draw(full)).join('\n')).toMatch(/\((h|mm|MPa|MPa√m)\)/);
  });

  test('is a bare shape as a thumbnail', () => {
    const thumbnail = draw({ ...full, size: 'thumbnail' });
    expect(wordsOf(thumbnail)).toEqual([]);
    expect(svgOf(thumbnail)).toContain('<path');
  });

  test('has a zoom on screen and none in print', () => {
    expect(draw(full).option.dataZoom).toHaveLength(2);
    expect(draw({ ...full, theme: 'print' }).option.dataZoom).toBeUndefined();
  });
});

test('the rate chart letters its levels, and marks inspections, the crossing and a chosen time', () => {
  const { time } = result.crossings.find(({ quantity }) => quantity === 'lambda')!;
  expect(wordsOf(rateChart(result, full, { markedTime: 1200 }))).toEqual(
    expect.arrayContaining(['E', 'D', 'Inspection', '1,200 h', `λ = 10⁻⁶ at ${wording.format.hours(time!)} h`]),
  );
});

test('the table holds the values, not their logarithms', () => {
  const rows = result.curve.map(({ time, lambda, lambda1, lambda2 }) => [time, lambda, lambda1, lambda2]);
  expect(rateChart(result, full).table.rows).toEqual(rows);
});

test('the growth chart shows its parts and its status', () => {
  expect(wordsOf(inputs.growthChart(pictures.growth!, units, full, 'illustrative'))).toEqual(
    expect.arrayContaining([
      'Table',
      'Fitted range',
      'Extrapolated',
      'illustrative',
      expect.stringMatching(/^Critical/),
    ]),
  );
});

describe('a logarithmic axis', () => {
  const chart = plotChart(
    {
      title: '',
      x: { name: 'x' },
      y: { name: 'y', log: true, range: [1e-28, 1], write: wording.format.risk },
      series: [
        {
          name: '<b>',
          style: 'solid',
          points: [
            [0, 0],
            [1, 2.5e-25],
            [2, 1],
          ],
        },
      ],
    },
    full,
  );

  test('is labelled below 10⁻²⁰', () => {
    expect(wordsOf(chart)).toEqual(expect.arrayContaining(['10⁻²⁷', '10⁻²¹', '1']));
  });

  test('is read out in true values, and never as HTML', () => {
    const tooltip = chart.option.tooltip as { renderMode: string; formatter: (hovered: object[]) => string };
    expect(tooltip.renderMode).toBe('richText');
    expect(tooltip.formatter([{ seriesIndex: 0, dataIndex: 1 }])).toBe('x: 1\n<b>: 2.50·10⁻²⁵');
  });

  test('covers a limit far above the data, and spans a decade at least', () => {
    expect(logRange([1e-28, 1e-28], 10, [1e-6])).toEqual([1e-28, 1e-6]);
    expect(decades([1e-3, 1e-3], full)).toEqual({ min: -4, max: -3, steps: 1 });
  });
});
