import type { Draft } from '../../src-engine/input/draft';
import { factsOf, schemaAt, type Measure } from '../../src-engine/input/field';
import { unitSymbol, type Units } from '../../src-engine/input/units';
import type { FieldPath } from '../../src-engine/messages/message';
import { caseSchemaOf } from '../../src-engine/schema';
import { fitForms } from '../importing/fit-forms';
import { unitsIn } from '../project/drafts';
import { fitModelOf, lawUnits, settingUnit } from '../results/fit';
import type { Wording } from '../translation';

export function unitText(unit: Measure | undefined, units: Units | undefined, { t }: Wording): string | undefined {
  if (unit === 'hours' || unit === 'perHour') return t(`unitNames.${unit}`);
  if (unit === 'log-hours') return t('inputs.logUnit', { unit: t('unitNames.hours') });
  if (unit === 'log-rate') return t('inputs.logUnit', { unit: `(${t('unitNames.perHour')})` });
  if (!unit || !units) return undefined;
  if (unit === 'log-length') return t('inputs.logUnit', { unit: units.length });
  if (unit === 'coefficient') return t('paris.inputs.lawUnit', lawUnits(units));
  if (unit === 'perCycle') return t('workbook.perCycle', lawUnits(units));
  return unitSymbol(unit, units);
}

/** The unit of the number at a path of a case. A fit's setting may be in the unit of one of its columns. */
export function inputUnit(input: Draft, path: FieldPath, wording: Wording): string | undefined {
  const units = unitsIn(input);
  const model = fitModelOf(input);
  const setting = model && fitForms[model].settings.find(({ field }) => field === path[0]);
  if (setting) return units && settingUnit(setting.unit, input, units, wording);
  return unitText(factsOf(schemaAt(caseSchemaOf(input), input, path)).unit, units, wording);
}
