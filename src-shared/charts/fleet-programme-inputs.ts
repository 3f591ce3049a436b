import type { FleetPictures } from '../../src-engine/studies/fleet-programme/result';
import { criticalRules, inputChart } from './inputs';

export const crackCurveChart = inputChart<NonNullable<FleetPictures['growth']>>((picture, units, context) => {
  const { t } = context.wording;
  return {
    title: t('fleet.inputs.crack'),
    x: { name: t('charts.axes.time'), unit: t('unitNames.hours'), min: 0 },
    y: { name: t('charts.axes.size'), unit: units.length, min: 0 },
    series: [
      { name: t('fleet.charts.median'), points: picture.median, style: 'solid' },
      { name: t('fleet.charts.fast'), points: picture.fast, style: 'dashed', tone: 'secondary' },
      { name: t('fleet.charts.slow'), points: picture.slow, style: 'dotted', tone: 'secondary' },
    ],
    rules: criticalRules('y', picture.criticalSize, units, context),
  };
});

export const livesChart = inputChart<NonNullable<FleetPictures['lives']>>(
  ({ critical, detectable = [] }, _units, { wording: { t } }) => ({
    title: t('fleet.charts.lives'),
    x: { name: t('charts.axes.time'), unit: t('unitNames.hours') },
    y: { name: t('fleet.charts.share'), min: 0, max: 1 },
    series: [
      { name: t('fleet.charts.critical'), points: critical, style: 'solid' },
      { name: t('fleet.charts.detectable'), points: detectable, style: 'dashed', tone: 'secondary' },
    ],
  }),
);
