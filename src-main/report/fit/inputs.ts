import type { FitCase, FitOf } from '../../../src-engine/fitting/schema';
import type { Draft } from '../../../src-engine/input/draft';
import type { Point, Source } from '../../../src-engine/input/fields';
import type { Records } from '../../../src-engine/input/records';
import { unitSymbol } from '../../../src-engine/input/units';
import { withUnit } from '../../../src-shared/charts/axes';
import { fitForms, testFlightColumns, type ColumnRole } from '../../../src-shared/importing/fit-forms';
import { lawUnits, settingUnit } from '../../../src-shared/results/fit';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, type Block, type Fact } from '../blocks';
import { amount } from '../input-sheet';
import { pointTables } from '../point-tables';
import { sourceFacts } from '../sources';

/** A fit as its schema reads it, and as a draft, whose fields can be looked up by name. */
interface Given {
  fit: FitCase;
  draft: Draft;
}

function sourcedBlocks(title: string, facts: Fact[], source: Source | undefined, wording: Wording): Block[] {
  const origin = source?.note?.trim();
  return [
    heading(3, title),
    { type: 'facts', rows: [...sourceFacts(source ?? {}, wording, 'whole'), ...facts] },
    ...(origin ? [note(wording.t('report.inputs.source', { note: origin }))] : []),
  ];
}

function columnFacts({ fit, draft }: Given, records: Records, roles: ColumnRole[], wording: Wording): Fact[] {
  const { t } = wording;
  return roles.flatMap(({ field, name, unit: unitField }): Fact[] => {
    const choice = draft[field];
    const column = typeof choice === 'number' ? records.columns[choice - 1] : choice;
    if (typeof column !== 'string') return [];
    const own = fit.units && settingUnit(unitField, draft, fit.units, wording);
    const unit =
      fit.model === 'normal' && fit.units
        ? unitSymbol('toughness', { ...fit.units, stress: fit.stressUnit ?? fit.units.stress })
        : own;
    return [
      [t(`fits.columns.${name}.label`), t(unit ? 'report.fits.columnIn' : 'report.fits.column', { column, unit })],
    ];
  });
}

function choiceFacts(fit: FitCase, { t }: Wording): Fact[] {
  switch (fit.model) {
    case 'peak-stress':
      return [
        [t('fields.transfer'), t(`fits.choices.${fit.testFlights ? (fit.transfer ?? 'linear') : 'proportional'}`)],
      ];
    case 'pod-signal':
      return [[t('fields.linearSignal'), t(fit.linearSignal ? 'fits.choices.linear' : 'fits.choices.logSignal')]];
    case 'initial-flaw':
      return [[t('fields.distribution'), t(`fits.choices.${fit.distribution ?? 'weibull'}`)]];
    default:
      return [];
  }
}

function settingFacts({ fit, draft }: Given, wording: Wording): Fact[] {
  const { t, format } = wording;
  const numbers = fitForms[fit.model].settings.map(({ field, name, unit }): Fact => {
    const value = draft[field];
    const symbol = fit.units && settingUnit(unit, draft, fit.units, wording);
    const text = typeof value === 'number' ? amount(value, symbol, wording) : t(`fits.settings.${name}.empty`);
    return [t(`fits.settings.${name}.label`), text];
  });
  const perHour: Fact[] = typeof draft.perHour === 'number' ? [[t('fields.perHour'), format.exact(draft.perHour)]] : [];
  return [...numbers, ...perHour, ...choiceFacts(fit, wording)];
}

function curveBlocks(
  title: string,
  curve: { points: Point[]; source?: Source },
  facts: Fact[],
  columns: [string, string],
  wording: Wording,
): Block[] {
  return [...sourcedBlocks(title, facts, curve.source, wording), ...pointTables(title, curve.points, columns, wording)];
}

function lawBlocks({ law, units }: FitOf<'growth-curve'>, wording: Wording): Block[] {
  const { t, format } = wording;
  const names = lawUnits(units);
  const title = t('fields.law');
  if (law.type === 'table') {
    const columns: [string, string] = [t('fits.form.range', names), t('fits.form.rate', names)];
    return [heading(3, title), ...pointTables(title, law.points, columns, wording)];
  }
  const rows: Fact[] = [
    [t(`fits.choices.${law.type}`), t(`fits.formulas.${law.type}`, names)],
    [t('fields.C'), format.exact(law.C)],
    [t('fields.m'), format.exact(law.m)],
  ];
  if (law.type === 'walker') rows.push([t('fields.gamma'), format.exact(law.gamma)]);
  if (law.threshold !== undefined) rows.push([t('fields.threshold'), amount(law.threshold, names.toughness, wording)]);
  return [heading(3, title), { type: 'facts', rows }];
}

function handbookBlocks({ handbook, units }: FitOf<'growth-curve'>, wording: Wording): Block[] {
  if (!handbook) return [];
  const { t } = wording;
  const rows: Fact[] = [
    [t(`fits.choices.${handbook.type}`), t(`fits.formulas.${handbook.type}`)],
    [t('fields.width'), amount(handbook.width, units.length, wording)],
  ];
  if (handbook.type === 'hole-crack')
    rows.push([t('fields.diameter'), amount(handbook.diameter, units.length, wording)]);
  return [heading(3, t('fields.geometry')), { type: 'facts', rows }];
}

/** What only some models have: a second table of records, a growth curve, a law and a geometry. */
function modelBlocks(given: Given, wording: Wording): Block[] {
  const { t } = wording;
  const { fit } = given;
  const size = withUnit(t('report.columns.size'), fit.units?.length, wording);
  if (fit.model === 'peak-stress' && fit.testFlights) {
    const columns = columnFacts(given, fit.testFlights, testFlightColumns, wording);
    return sourcedBlocks(t('fields.testFlights'), columns, fit.testFlights.source, wording);
  }
  if (fit.model === 'initial-flaw') {
    const { interpolation = 'log', fitUpTo } = fit.growth;
    const facts: Fact[] = [[t('fields.interpolation'), t(`interpolations.${interpolation}`)]];
    if (fitUpTo !== undefined) facts.push([t('fields.fitUpTo'), amount(fitUpTo, fit.units?.length, wording)]);
    return curveBlocks(t('fields.growth'), fit.growth, facts, [t('report.columns.time'), size], wording);
  }
  if (fit.model !== 'growth-curve') return [];
  const factor = withUnit(t('charts.axes.factor'), unitSymbol('geometry', fit.units), wording);
  const table = fit.geometry ? curveBlocks(t('fields.geometry'), fit.geometry, [], [size, factor], wording) : [];
  return [...lawBlocks(fit, wording), ...handbookBlocks(fit, wording), ...table];
}

/** The records by their source, never row by row, and every setting. */
export function fitInputBlocks(given: Given, wording: Wording): Block[] {
  const { t } = wording;
  const { data, model } = given.fit;
  const settings = settingFacts(given, wording);
  const columns = columnFacts(given, data, fitForms[model].columns, wording);
  return [
    heading(2, t('report.inputs.title')),
    ...sourcedBlocks(t('fields.data'), columns, data.source, wording),
    ...(settings.length > 0 ? [heading(3, t('fits.form.settings')), { type: 'facts', rows: settings } as const] : []),
    ...modelBlocks(given, wording),
  ];
}
