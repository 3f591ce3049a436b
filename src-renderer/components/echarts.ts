import { init, use as register, type EChartsType } from 'echarts/core';
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers';
import type { Chart } from '../../src-shared/charts/chart';
import { chartModules } from '../../src-shared/charts/modules';

register([...chartModules, CanvasRenderer, SVGRenderer]);

const EXPORT_SIZE = { width: 900, height: 520 };

export function mountChart(element: HTMLElement): EChartsType {
  return init(element, null, { renderer: 'svg' });
}

function drawAside({ option }: Chart, renderer: 'svg' | 'canvas', read: (instance: EChartsType) => string): string {
  const instance = init(document.createElement('div'), null, { renderer, ...EXPORT_SIZE });
  try {
    instance.setOption({ ...option, animation: false, backgroundColor: '#fff' });
    return read(instance);
  } finally {
    instance.dispose();
  }
}

export function chartAsSvg(chart: Chart): string {
  return drawAside(chart, 'svg', (instance) => instance.renderToSVGString());
}

export function chartAsPngUrl(chart: Chart): string {
  return drawAside(chart, 'canvas', (instance) => instance.getDataURL({ type: 'png', pixelRatio: 2 }));
}
