import type { Draft } from '../../../src-engine/input/draft';
import { unitSymbol, type Dimension } from '../../../src-engine/input/units';
import type { FieldPath } from '../../../src-engine/messages/message';
import { roleOfField, roles } from '../../../src-engine/risk/roles';
import type { Dimensions } from '../../../src-engine/input/conversion';
import { fitForms } from '../../../src-shared/importing/fit-forms';
import { fitModelOf, lawUnits, settingUnit } from '../../../src-shared/results/fit';
import { unitsIn } from '../../../src-shared/project/drafts';
import type { Wording } from '../../../src-shared/translation';

type Measure = Dimension | 'log-length' | 'hours' | 'log-hours' | 'perHour' | 'log-rate' | 'coefficient' | 'perCycle';

/** The fields that no dataset's role describes: by name, by `parent/name`, or all of a `parent/`. */
const FIELDS: Partial<Record<Measure, string[]>> = {
  hours: [
    ...['flightHours', 'serviceLife', 'times', 'time', 'step', 'minInterval', 'differenceStep', 'entryInterval'],
    ...['densityTime', 'normalLives/', 'downtimes/', 'life/mean', 'life/sd', 'life/scale', 'growth/0'],
  ],
  'log-hours': ['life/mu'],
  perHour: ['levels/', 'allowedFailureRate'],
  'log-rate': ['logRate/mean'],
  length: ['criticalSize', 'initialSize', 'limitSize', 'width', 'diameter', 'bands'],
  stress: ['spectrum/stress'],
  toughness: ['law/threshold', 'law/0'],
  coefficient: ['C'],
  perCycle: ['law/1'],
};
const MEASURES = new Map(
  Object.entries(FIELDS).flatMap(([measure, keys]) => keys.map((key) => [key, measure as Measure])),
);

function roleMeasure(parent: string, name: string, column?: number): Measure | undefined {
  const role = roleOfField[parent];
  const fields: Partial<Record<string, Dimensions>> = role ? roles[role].dimensions.fields : {};
  const own = fields[name];
  if (typeof own === 'string') return own;
  return own && 'columns' in own && column !== undefined ? (own.columns[column] ?? undefined) : undefined;
}

function symbolOf(measure: Measure, input: Draft, { t }: Wording): string | undefined {
  if (measure === 'hours' || measure === 'perHour') return t(`unitNames.${measure}`);
  if (measure === 'log-hours') return t('inputs.logUnit', { unit: t('unitNames.hours') });
  if (measure === 'log-rate') return t('inputs.logUnit', { unit: `(${t('unitNames.perHour')})` });
  const units = unitsIn(input);
  if (!units) return undefined;
  if (measure === 'log-length') return t('inputs.logUnit', { unit: units.length });
  if (measure === 'coefficient') return t('paris.inputs.lawUnit', lawUnits(units));
  if (measure === 'perCycle') return t('workbook.perCycle', lawUnits(units));
  return unitSymbol(measure, units);
}

/** The unit of the number at a path of a case, or of one column of the table of points there. */
export function inputUnit(input: Draft, path: FieldPath, wording: Wording, column?: number): string | undefined {
  const [name = '', parent = ''] = path.filter((step) => typeof step === 'string').reverse();
  const model = fitModelOf(input);
  const setting = model && !parent ? fitForms[model].settings.find(({ field }) => field === name) : undefined;
  if (setting) {
    const units = unitsIn(input);
    return units && settingUnit(setting.unit, input, units, wording);
  }
  const measure =
    roleMeasure(parent, name, column) ??
    MEASURES.get(`${parent}/${column ?? name}`) ??
    MEASURES.get(`${parent}/`) ??
    MEASURES.get(name);
  return measure && symbolOf(measure, input, wording);
}
