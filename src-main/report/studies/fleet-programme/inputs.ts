import { fleetProgrammePictures } from '../../../../src-engine/studies/fleet-programme/pictures';
import {
  fleetProgrammeCaseSchema,
  type FleetProgrammeCase,
} from '../../../../src-engine/studies/fleet-programme/schema';
import type { Draft } from '../../../../src-engine/input/draft';
import type { Units } from '../../../../src-engine/input/units';
import { parse } from '../../../../src-engine/input/validation';
import { crackCurveChart, livesChart } from '../../../../src-shared/charts/fleet-programme-inputs';
import type { Wording } from '../../../../src-shared/translation';
import { heading, note, type Block, type Fact } from '../../blocks';
import { fieldFacts } from '../../field-facts';
import { amount, sheetBlocks } from '../../input-sheet';
import { roleSheets } from '../../risk/role-sheets';

const ASSUMED_UNITS: Units = { length: 'mm', stress: 'MPa' };

function generalFacts(fleet: FleetProgrammeCase, wording: Wording): Fact[] {
  const { t } = wording;
  const exchange = t(`fleetProgramme.exchange.${fleet.exchange === false ? 'without' : 'with'}`);
  const own = { initialSize: [], criticalSize: [], exchange: [[t('fields.exchange'), exchange] satisfies Fact] };
  return fieldFacts(fleetProgrammeCaseSchema, fleet, fleet.units, wording, own);
}

function crackBlocks(fleet: FleetProgrammeCase, draft: Draft, wording: Wording): Block[] {
  const { t, format } = wording;
  const { units = ASSUMED_UNITS, normalLives, logRate, pod, initialSize = 0, criticalSize = 0 } = fleet;
  const pictures = fleetProgrammePictures(draft);
  if (normalLives) {
    const facts = fieldFacts(fleetProgrammeCaseSchema.shape.normalLives, normalLives, units, wording);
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
  return [
    ...sheetBlocks({ ...growth, chart: crackCurveChart }, units, wording),
    ...roleSheets(units, wording).pod(t('fields.pod'), pod),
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
