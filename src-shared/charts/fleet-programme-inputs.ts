import type { FleetProgrammePictures } from '../../src-engine/studies/fleet-programme/result';
import { criticalRules, inputChart } from './inputs';

export const crackCurveChart = inputChart<NonNullable<FleetProgrammePictures['growth']>>((picture, units, context) => {
  const { t } = context.wording;
  return {
    title: t('fleetProgramme.inputs.crack'),
    x: { name: t('charts.axes.time'), unit: t('unitNames.hours'), min: 0 },
    y: { name: t('charts.axes.size'), unit: units.length, min: 0 },
    series: [
      { name: t('fleetProgramme.charts.median'), points: picture.median, style: 'solid' },
      { name: t('fleetProgramme.charts.fast'), points: picture.fast, style: 'dashed', tone: 'secondary' },
      { name: t('fleetProgramme.charts.slow'), points: picture.slow, style: 'dotted', tone: 'secondary' },
    ],
    rules: criticalRules('y', picture.criticalSize, units, context),
  };
});

export const livesChart = inputChart<NonNullable<FleetProgrammePictures['lives']>>(
  ({ critical, detectable = [] }, _units, { wording: { t } }) => ({
    title: t('fleetProgramme.charts.lives'),
    x: { name: t('charts.axes.time'), unit: t('unitNames.hours') },
    y: { name: t('fleetProgramme.charts.share'), min: 0, max: 1 },
    series: [
      { name: t('fleetProgramme.charts.critical'), points: critical, style: 'solid' },
      { name: t('fleetProgramme.charts.detectable'), points: detectable, style: 'dashed', tone: 'secondary' },
    ],
  }),
);
