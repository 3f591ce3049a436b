import { fleetProgrammePictures } from '../../../../src-engine/studies/fleet-programme/pictures';
import {
  DEFAULT_MAX_INSPECTIONS,
  fleetProgrammeCaseSchema,
  type FleetProgrammeCase,
} from '../../../../src-engine/studies/fleet-programme/schema';
import type { Draft } from '../../../../src-engine/input/draft';
import type { Units } from '../../../../src-engine/input/units';
import { parse } from '../../../../src-engine/input/validation';
import { withUnit } from '../../../../src-shared/charts/axes';
import { crackCurveChart, livesChart } from '../../../../src-shared/charts/fleet-programme-inputs';
import { podChart } from '../../../../src-shared/charts/inputs';
import type { Wording } from '../../../../src-shared/translation';
import { heading, note, type Block, type Fact } from '../../blocks';
import { amount, sheetBlocks } from '../../input-sheet';
import { distributionFacts } from '../../risk/input-facts';

const ASSUMED_UNITS: Units = { length: 'mm', stress: 'MPa' };

function generalFacts(fleet: FleetProgrammeCase, wording: Wording): Fact[] {
  const { t, format } = wording;
  const hours = t('unitNames.hours');
  return [
    [t('fields.serviceLife'), amount(fleet.serviceLife, hours, wording)],
    [t('fields.aircraft'), format.exact(fleet.aircraft)],
    [t('fields.entryInterval'), amount(fleet.entryInterval ?? 0, hours, wording)],
    [t('fields.inspectionProbability'), format.exact(fleet.inspectionProbability ?? 1)],
    [
      t('fields.exchange'),
      t(fleet.exchange === false ? 'fleetProgramme.exchange.without' : 'fleetProgramme.exchange.with'),
    ],
    [t('fields.schedule'), t(`fleetProgramme.schedules.${fleet.schedule ?? 'equal'}`)],
    [t('fields.testCracks'), format.exact(fleet.testCracks ?? 1)],
    [t('fields.allowedProbability'), format.exact(fleet.allowedProbability)],
    [t('fields.maxInspections'), format.exact(fleet.maxInspections ?? DEFAULT_MAX_INSPECTIONS)],
  ];
}

function crackBlocks(fleet: FleetProgrammeCase, draft: Draft, wording: Wording): Block[] {
  const { t, format } = wording;
  const { units = ASSUMED_UNITS, normalLives, logRate, pod, initialSize = 0, criticalSize = 0 } = fleet;
  const pictures = fleetProgrammePictures(draft);
  if (normalLives) {
    const facts = (['detectable', 'critical', 'sd'] as const).map((field): Fact => [
      t(`fields.${field}`),
      amount(normalLives[field], t('unitNames.hours'), wording),
    ]);
    const title = t('fields.normalLives');
    return sheetBlocks(
      { title, input: normalLives, facts, chart: livesChart, picture: pictures.lives },
      units,
      wording,
    );
  }
  if (!logRate || !pod) return [];
  const facts: Fact[] = [
    [t('fields.initialSize'), amount(initialSize, units.length, wording)],
    [t('fields.criticalSize'), amount(criticalSize, units.length, wording)],
    [t('fleetProgramme.inputs.rateMean'), format.exact(logRate.mean)],
    [t('fleetProgramme.inputs.rateSd'), format.exact(logRate.sd)],
  ];
  const growth = { title: t('fleetProgramme.inputs.crack'), input: logRate, facts, picture: pictures.growth };
  const detection = { title: t('fields.pod'), input: pod, facts: distributionFacts(pod, units, wording) };
  const columns: [string, string] = [withUnit(t('report.columns.size'), units.length, wording), t('charts.axes.pod')];
  return [
    ...sheetBlocks({ ...growth, chart: crackCurveChart }, units, wording),
    ...sheetBlocks({ ...detection, chart: podChart, picture: pictures.pod, columns }, units, wording),
    ...(fleet.units ? [] : [note(t('fleetProgramme.inputs.assumedUnit', { unit: units.length }))]),
  ];
}

export function fleetProgrammeInputBlocks(draft: Draft, wording: Wording): Block[] {
  const fleet = parse(fleetProgrammeCaseSchema, draft);
  return [
    heading(2, wording.t('inputs.title')),
    { type: 'facts', rows: generalFacts(fleet, wording) },
    ...crackBlocks(fleet, draft, wording),
  ];
}
