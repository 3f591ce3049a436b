import type { Point } from '../../src-engine/input/fields';
import type { Classical, ReplacementPictures, ReplacementResult } from '../../src-engine/studies/replacement/result';
import type { InputStatus } from '../project/provenance';
import type { InputGroup } from '../studies/replacement';
import { chanceText, namedPolicies } from '../studies/replacement-tables';
import type { Chart, ChartContext } from './chart';
import { plotChart } from './plot';
import type { Series } from './series';

/** The ratio rises without bound towards t₀ = 0, so the plot ends at this multiple of replacing on failure. */
const HIGHEST_RATIO = 1.6;

/** Each group's curves, with their names. */
const INPUT_CURVES: Partial<
  Record<InputGroup, [keyof ReplacementPictures, 'failedBy' | 'price' | 'resale' | 'cost'][]>
> = {
  life: [['life', 'failedBy']],
  prices: [
    ['price', 'price'],
    ['resale', 'resale'],
  ],
  running: [['cost', 'cost']],
};

export const isPictured = (group: InputGroup): boolean => group in INPUT_CURVES;

/** The picture of a group of inputs, if it has one and they are valid. */
export function groupChart(
  group: InputGroup,
  pictures: ReplacementPictures,
  status?: InputStatus,
): ((context: ChartContext) => Chart) | undefined {
  const curves = INPUT_CURVES[group];
  if (!curves || !pictures[curves[0][0]]) return undefined;
  return (context) => {
    const { t } = context.wording;
    const series = curves.map(([curve, name], i): Series => {
      return { name: t(`replacement.names.${name}`), points: pictures[curve] ?? [], style: i ? 'dashed' : 'solid' };
    });
    return plotChart(
      {
        title: t(`replacement.rows.${group}.title`),
        x: { name: t('replacement.names.flown'), min: 0 },
        y: { name: series[0].name, min: 0 },
        series,
        stamp: status && t(`statuses.${status}`),
      },
      context,
    );
  };
}

export function stationaryChart(result: ReplacementResult, context: ChartContext): Chart {
  const { wording } = context;
  const { t } = wording;
  const series = namedPolicies(result, wording).map(({ key, name, states }): Series => ({
    name,
    points: states.map(({ state, stationary }): Point => [state, stationary]),
    style: key === 'constrained' ? 'points' : 'hollow',
  }));
  return plotChart(
    {
      title: t('replacement.captions.stationary'),
      x: { name: t('replacement.names.state'), min: 0, max: result.stateCount },
      y: { name: t('replacement.names.stationary'), min: 0, write: (value) => chanceText(value, wording) },
      series,
    },
    context,
  );
}

export function classicalChart(classical: Classical, context: ChartContext): Chart {
  const { t } = context.wording;
  const { criterion, onFailure, age, block } = classical;
  const highest = Math.max(HIGHEST_RATIO * onFailure.ratio, 1.2 * age.curve[age.curve.length - 1][1]);
  const shown = (curve: Point[]): Point[] => curve.filter(([, ratio]) => ratio <= highest);
  const best = [age, block].flatMap(({ interval, ratio }): Point[] => (interval === null ? [] : [[interval, ratio]]));
  return plotChart(
    {
      title: t(`replacement.captions.${criterion}`),
      x: { name: t('replacement.names.time'), unit: t('unitNames.hours'), min: 0 },
      y: { name: t(`replacement.ratios.${criterion}`), min: 0 },
      series: [
        { name: t('replacement.classical.age'), points: shown(age.curve), style: 'solid' },
        { name: t('replacement.classical.block'), points: shown(block.curve), style: 'dashed' },
        {
          name: t('replacement.classical.onFailure'),
          points: age.curve.map(([time]) => [time, onFailure.ratio]),
          style: 'dotted',
          tone: 'secondary',
        },
        { name: t('replacement.names.best'), points: best, style: 'points' },
      ],
    },
    context,
  );
}
