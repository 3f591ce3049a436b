import type { Flaw, Pod } from '../../../src-engine/distributions/schema';
import { unitSymbol, type Units } from '../../../src-engine/input/units';
import { podPicture } from '../../../src-engine/risk/pictures';
import type { FlawPicture, RiskPictures } from '../../../src-engine/risk/result';
import { defaultAstrass, type AstrassSettings, type RiskCase } from '../../../src-engine/risk/schema';
import { withUnit } from '../../../src-shared/charts/axes';
import * as charts from '../../../src-shared/charts/inputs';
import type { Wording } from '../../../src-shared/translation';
import { heading, type Block, type Fact } from '../blocks';
import { amount, sheetBlocks, type Sheet } from '../input-sheet';
import { fitFact } from '../sources';
import { countFact, distributionFacts, planFacts, techniqueFacts, type Technique } from './input-facts';

const sizeTitle = (units: Units, wording: Wording): string =>
  withUnit(wording.t('report.columns.size'), units.length, wording);

function schemeFacts(settings: AstrassSettings, wording: Wording): Fact[] {
  const { t } = wording;
  return (Object.keys(settings) as (keyof AstrassSettings)[]).map((name) => [
    t(`fields.${name}`),
    amount(settings[name], name === 'differenceStep' ? t('unitNames.hours') : undefined, wording),
  ]);
}

function generalFacts(input: RiskCase, wording: Wording): Fact[] {
  const { t } = wording;
  const { method = 'lincoln', criticalSize, units, inspections = [] } = input;
  const critical = criticalSize === undefined ? t('report.inputs.byRule') : amount(criticalSize, units.length, wording);
  const flightFit = input.sources?.flightHours?.fit;
  const facts: Fact[] = [
    [t('fields.method'), t(`methods.${method}`)],
    ...(method === 'astrass' ? schemeFacts({ ...defaultAstrass, ...input.astrass }, wording) : []),
    [t('fields.serviceLife'), t('report.hours', { value: input.serviceLife })],
    [t('fields.flightHours'), t('report.flightLength', { hours: input.flightHours, minutes: 60 * input.flightHours })],
    ...(flightFit ? [[t('report.inputs.flightFit'), fitFact(flightFit, wording)[1]] satisfies Fact] : []),
    [t('fields.criticalSize'), critical],
    [
      t('fields.inspections'),
      inspections.length > 0 ? amount(inspections.length, undefined, wording) : t('report.none'),
    ],
  ];
  if (!input.growthScatter) facts.push([t('fields.growthScatter'), t('scatter.certain')]);
  facts.push([t('fields.locations'), amount(input.locations ?? 1, undefined, wording)]);
  if ((inspections.length > 0 || input.plan) && !input.repairFlaw)
    facts.push([t('fields.repairFlaw'), t('report.inputs.asInitial')]);
  return facts;
}

function growthFacts({ growth, units }: RiskCase, pictures: RiskPictures, wording: Wording): Fact[] {
  const { t } = wording;
  const extension = pictures.growth?.extension;
  const facts: Fact[] = [
    countFact(growth.points, wording),
    [t('fields.interpolation'), t(`interpolations.${growth.interpolation ?? 'log'}`)],
  ];
  if (growth.fitUpTo !== undefined) facts.push([t('fields.fitUpTo'), amount(growth.fitUpTo, units.length, wording)]);
  if (extension) {
    const text = t('report.inputs.rate', { rate: extension.rate });
    facts.push([
      t('report.inputs.extension'),
      { text, note: t('report.inputs.fitted', { count: extension.fittedPoints }) },
    ]);
  }
  return facts;
}

/** The schedule, and then each POD curve once, however many inspections use it. */
function inspectionBlocks({ inspections = [], units }: RiskCase, pictures: RiskPictures, wording: Wording): Block[] {
  if (inspections.length === 0) return [];
  const { t, format } = wording;
  const keys = inspections.map(({ pod }) => JSON.stringify(pod));
  const distinct = [...new Set(keys)];
  const podSheet = (pod: Pod, index: number, number: number): Block[] =>
    sheetBlocks(
      {
        title: t('report.inputs.podTitle', { number }),
        input: pod,
        facts: distributionFacts(pod, units, wording),
        chart: charts.podChart,
        picture: pictures.pods[index],
        columns: [sizeTitle(units, wording), t('charts.axes.pod')],
      },
      units,
      wording,
    );
  return [
    heading(3, t('fields.inspections')),
    {
      type: 'table',
      columns: [t('report.columns.time'), t('fields.probability'), t('fields.pod')].map((title) => ({
        title,
        numeric: true,
      })),
      rows: inspections.map(({ time, probability = 1 }, i) => [
        format.exact(time),
        format.exact(probability),
        t('report.inputs.podName', { number: distinct.indexOf(keys[i]) + 1 }),
      ]),
    },
    ...distinct.map((key) => keys.indexOf(key)).flatMap((index, i) => podSheet(inspections[index].pod, index, i + 1)),
  ];
}

/** The plan's settings and its own technique, and then each method that it is compared with. */
function planSheets({ plan, planOptions = [], units }: RiskCase, wording: Wording): Block[] {
  if (!plan) return [];
  const { t } = wording;
  const sheet = (title: string, { pod }: Technique, facts: Fact[]): Block[] =>
    sheetBlocks(
      {
        title,
        input: pod,
        facts: [...facts, ...distributionFacts(pod, units, wording)],
        chart: charts.podChart,
        picture: podPicture(pod),
        columns: [sizeTitle(units, wording), t('charts.axes.pod')],
      },
      units,
      wording,
    );
  return [
    ...sheet(t('plan.podTitle'), plan, [...planFacts(plan, wording), ...techniqueFacts(plan, wording)]),
    ...planOptions.flatMap((option) =>
      sheet(t('plan.options.podTitle', { name: option.name }), option, techniqueFacts(option, wording)),
    ),
  ];
}

function scatterSheet({ growthScatter, sources, units }: RiskCase, pictures: RiskPictures, wording: Wording): Block[] {
  if (!growthScatter) return [];
  const { t, format } = wording;
  return sheetBlocks(
    {
      title: t('fields.growthScatter'),
      input: { source: sources?.growthScatter },
      facts: [[t('scatter.sd'), format.exact(growthScatter)]],
      chart: charts.speedChart,
      picture: pictures.growthScatter,
    },
    units,
    wording,
  );
}

/** Every input with its unit, its source and its chart. */
export function inputBlocks(input: RiskCase, pictures: RiskPictures, wording: Wording): Block[] {
  const { t } = wording;
  const { units } = input;
  const size = sizeTitle(units, wording);
  const print = <Picture>(sheet: Sheet<Picture>): Block[] => sheetBlocks(sheet, units, wording);
  const flaw = (title: string, given: Flaw, picture?: FlawPicture): Block[] =>
    print({
      title,
      input: given,
      facts: distributionFacts(given, units, wording),
      chart: charts.flawChart,
      picture,
      columns: [size, t('report.columns.probability')],
    });
  const density = (field: 'toughness' | 'maxStress'): Block[] =>
    print({
      title: t(`fields.${field}`),
      input: input[field],
      facts: distributionFacts(input[field], units, wording),
      chart: field === 'toughness' ? charts.toughnessChart : charts.maxStressChart,
      picture: pictures[field],
    });
  return [
    heading(2, t('report.inputs.title')),
    { type: 'facts', rows: generalFacts(input, wording) },
    ...flaw(t('fields.initialFlaw'), input.initialFlaw, pictures.initialFlaw),
    ...print({
      title: t('fields.growth'),
      input: input.growth,
      facts: growthFacts(input, pictures, wording),
      chart: charts.growthChart,
      picture: pictures.growth,
      columns: [t('report.columns.time'), size],
    }),
    ...scatterSheet(input, pictures, wording),
    ...print({
      title: t('fields.geometry'),
      input: input.geometry,
      facts: [countFact(input.geometry.points, wording)],
      chart: charts.geometryChart,
      picture: pictures.geometry,
      columns: [size, withUnit(t('charts.axes.factor'), unitSymbol('geometry', units), wording)],
    }),
    ...density('toughness'),
    ...density('maxStress'),
    ...inspectionBlocks(input, pictures, wording),
    ...planSheets(input, wording),
    ...(input.repairFlaw ? flaw(t('fields.repairFlaw'), input.repairFlaw, pictures.repairFlaw) : []),
  ];
}
