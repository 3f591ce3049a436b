import type { RiskPictures } from '../../../src-engine/risk/result';
import { growthSpread, riskCaseSchema, type RiskCase } from '../../../src-engine/risk/schema';
import * as charts from '../../../src-shared/charts/inputs';
import type { Wording } from '../../../src-shared/translation';
import { heading, note, type Block, type Fact } from '../blocks';
import { fieldFacts } from '../field-facts';
import { sheetBlocks } from '../input-sheet';
import { fitFact } from '../sources';
import { configurationBlocks, repairFacts } from './configurations';
import { eventBlocks } from './events';
import { modificationCostFacts, planFacts, techniqueFacts } from './input-facts';
import { roleSheets } from './role-sheets';

function generalFacts(input: RiskCase, wording: Wording): Fact[] {
  const { t, format } = wording;
  const { units, flightHours: hours, inspections = [], repairs = [] } = input;
  const flightFit = input.sources?.flightHours?.fit;
  const flightFacts: Fact[] = [[t('fields.flightHours'), t('report.flightLength', { hours, minutes: 60 * hours })]];
  if (flightFit) flightFacts.push([t('report.inputs.flightFit'), fitFact(flightFit, wording)[1]]);
  const repairedAsNew = (inspections.length > 0 || input.plan) && !input.repairFlaw && repairs.length === 0;
  const measured = inspections.some(({ findings }) => findings?.some(({ size }) => size !== undefined));
  return fieldFacts(riskCaseSchema, input, units, wording, {
    flightHours: flightFacts,
    repairFlaw: repairedAsNew ? [[t('fields.repairFlaw'), t('report.inputs.asInitial')]] : [],
    criticalSize:
      input.criticalSize === undefined ? [[t('fields.criticalSize'), t('report.inputs.byRule')]] : undefined,
    inspections: [
      [t('fields.inspections'), inspections.length > 0 ? format.exact(inspections.length) : t('report.none')],
    ],
    repairs: repairFacts(repairs, units, wording),
    earlyGrowth: input.earlyGrowth === undefined ? [] : undefined,
    sizingError: measured ? undefined : [],
    astrass:
      input.method === 'astrass' ? fieldFacts(riskCaseSchema.shape.astrass, input.astrass ?? {}, units, wording) : [],
    growthScatter: growthSpread(input) ? [] : [[t('fields.growthScatter'), t('scatter.certain')]],
    growthUncertainty: [],
  });
}

/** The plan's settings and its own technique, and then each method that it is compared with. */
function planSheets(input: RiskCase, wording: Wording): Block[] {
  const { plan, planOptions = [], units } = input;
  if (!plan) return [];
  const { t } = wording;
  const sheets = roleSheets(units, wording);
  return [
    ...sheets.pod(t('plan.podTitle'), plan.pod, [
      ...planFacts(plan, wording),
      ...techniqueFacts(plan, wording),
      ...modificationCostFacts(input, wording),
    ]),
    ...planOptions.flatMap((option) =>
      sheets.pod(t('plan.options.podTitle', { name: option.name }), option.pod, techniqueFacts(option, wording)),
    ),
  ];
}

function scatterSheet(input: RiskCase, pictures: RiskPictures, wording: Wording): Block[] {
  const { growthScatter = 0, growthUncertainty, sources, units } = input;
  if (!growthSpread(input)) return [];
  const { t, format } = wording;
  const shared: Fact[] = growthUncertainty
    ? [
        [t('scatter.uncertainty.sd'), format.exact(growthUncertainty)],
        [t('scatter.uncertainty.together'), format.number(growthSpread(input), 3)],
      ]
    : [];
  const origin = growthUncertainty ? sources?.growthUncertainty?.note?.trim() : undefined;
  const sheet = sheetBlocks(
    {
      title: t('fields.growthScatter'),
      input: { source: sources?.growthScatter },
      facts: [[t('scatter.sd'), format.exact(growthScatter)], ...shared],
      chart: charts.speedChart,
      picture: pictures.growthScatter,
    },
    units,
    wording,
  );
  return origin ? [...sheet, note(t('board.findings.source', { note: origin }))] : sheet;
}

/** Every input with its unit, its source and its chart. */
export function inputBlocks(input: RiskCase, pictures: RiskPictures, wording: Wording): Block[] {
  const { t } = wording;
  const sheets = roleSheets(input.units, wording);
  return [
    heading(2, t('report.inputs.title')),
    { type: 'facts', rows: generalFacts(input, wording) },
    ...sheets.flaw(t('fields.initialFlaw'), input.initialFlaw),
    ...sheets.growth(t('fields.growth'), input.growth, pictures),
    ...scatterSheet(input, pictures, wording),
    ...sheets.geometry(t('fields.geometry'), input.geometry, pictures),
    ...sheets.toughness(t('fields.toughness'), input.toughness),
    ...sheets.maxStress(t('fields.maxStress'), input.maxStress),
    ...eventBlocks(input, wording),
    ...planSheets(input, wording),
    ...(input.repairFlaw ? sheets.flaw(t('fields.repairFlaw'), input.repairFlaw) : []),
    ...configurationBlocks(input, wording),
  ];
}
