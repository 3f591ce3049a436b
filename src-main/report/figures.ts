import { init, setPlatformAPI, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import type { Chart, ChartContext } from '../../src-shared/charts/chart';
import { chartModules } from '../../src-shared/charts/modules';
import type { Wording } from '../../src-shared/translation';
import type { Block } from './blocks';
import { widthOf } from './typeface';

use([...chartModules, SVGRenderer]);

// Without a canvas ECharts takes every letter beyond ASCII as a whole em, which misplaces Polish words and exponents.
setPlatformAPI({
  measureText: (text, font = '') => ({ width: widthOf(text) * Number(/([\d.]+)px/.exec(font)?.[1] ?? 12) }),
});

/** In pixels, four to the millimetre of the template's widths, so that lettering is the same size in both. */
const SIZES = { full: { width: 680, height: 232 }, small: { width: 392, height: 180 } };

type Draw = (context: ChartContext) => Chart;

/** What ECharts writes for a browser's pointer, which the typesetter would only have to hold. */
const FOR_BROWSERS = / (?:class|pointer-events|ecmeta_\w+)="[^"]*"|<style[^]*<\/style>/g;

/** How much shorter than its chart an upright axis's name must be, as it is centred on the plot. */
const NAME_CLEARANCE = 32;

/** The option with smaller lettering for an upright axis's name that would be cut off, as Polish ones may be. */
function withNamesFitted(option: Chart['option'], height: number): Chart['option'] {
  const yAxis = [option.yAxis ?? []].flat().map((axis) => {
    const largest = (height - NAME_CLEARANCE) / widthOf(axis.name ?? '');
    const fits = largest >= Number(axis.nameTextStyle?.fontSize ?? 0);
    return fits ? axis : { ...axis, nameTextStyle: { ...axis.nameTextStyle, fontSize: Math.floor(largest * 2) / 2 } };
  });
  return { ...option, yAxis };
}

function drawn(
  draw: Draw,
  size: keyof typeof SIZES,
  wording: Wording,
  taller = 0,
): { svg: string; description: string } {
  const { title, option } = draw({ wording, theme: 'print', size });
  const canvas = init(null, null, { renderer: 'svg', ssr: true, ...SIZES[size], height: SIZES[size].height + taller });
  try {
    canvas.setOption(withNamesFitted(option, SIZES[size].height));
    return { svg: canvas.renderToSVGString().replace(FOR_BROWSERS, ''), description: title };
  } finally {
    canvas.dispose();
  }
}

/** A figure across the page, numbered if it has a caption, and `taller` than the usual by so many pixels. */
export function wideFigure(draw: Draw, caption: string | undefined, wording: Wording, taller = 0): Block {
  return { type: 'figure', draw: () => drawn(draw, 'full', wording, taller), caption };
}

/** A chart to stand beside an input's numbers. */
export function sideFigure(draw: Draw, wording: Wording): Block {
  return { type: 'figure', draw: () => drawn(draw, 'small', wording) };
}
