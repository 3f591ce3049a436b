import type { Flaw, Gumbel, Normal, Pod } from '../../../src-engine/distributions/schema';
import type { Geometry, Growth } from '../../../src-engine/fracture/schema';
import { unitSymbol, type Units } from '../../../src-engine/input/units';
import { flawPicture, maxStressPicture, podPicture, toughnessPicture } from '../../../src-engine/risk/pictures';
import type { RiskPictures } from '../../../src-engine/risk/result';
import { roles, type Role } from '../../../src-engine/risk/roles';
import { withUnit } from '../../../src-shared/charts/axes';
import * as charts from '../../../src-shared/charts/inputs';
import type { Wording } from '../../../src-shared/translation';
import type { Block, Fact } from '../blocks';
import { fieldFacts } from '../field-facts';
import { sheetBlocks, type Sheet } from '../input-sheet';

/** How each input that can be a dataset is printed, under a title. */
export interface RoleSheets {
  flaw(title: string, input: Flaw): Block[];
  growth(title: string, input: Growth, pictures: RiskPictures): Block[];
  geometry(title: string, input: Geometry, pictures: RiskPictures): Block[];
  toughness(title: string, input: Normal): Block[];
  maxStress(title: string, input: Gumbel): Block[];
  pod(title: string, input: Pod, lead?: Fact[]): Block[];
}

function extensionFacts({ growth }: RiskPictures, { t }: Wording): Fact[] {
  if (!growth?.extension) return [];
  const { rate, fittedPoints: count } = growth.extension;
  const cell = { text: t('report.inputs.rate', { rate }), note: t('report.inputs.fitted', { count }) };
  return [[t('report.inputs.extension'), cell]];
}

export function roleSheets(units: Units, wording: Wording): RoleSheets {
  const { t } = wording;
  const size = withUnit(t('report.columns.size'), units.length, wording);
  const factor = withUnit(t('charts.axes.factor'), unitSymbol('geometry', units), wording);
  const print = <Picture>(
    role: Role,
    sheet: Omit<Sheet<Picture>, 'facts'>,
    lead: Fact[] = [],
    tail: Fact[] = [],
  ): Block[] =>
    sheetBlocks(
      { ...sheet, facts: [...lead, ...fieldFacts(roles[role], sheet.input, units, wording), ...tail] },
      units,
      wording,
    );
  return {
    flaw: (title, input) =>
      print('flaw', {
        title,
        input,
        chart: charts.flawChart,
        picture: flawPicture(input),
        columns: [size, t('report.columns.probability')],
      }),
    growth: (title, input, pictures) =>
      print(
        'growth',
        {
          title,
          input,
          chart: charts.growthChart,
          picture: pictures.growth,
          columns: [t('report.columns.time'), size],
        },
        [],
        extensionFacts(pictures, wording),
      ),
    geometry: (title, input, { geometry: picture }) =>
      print('geometry', { title, input, chart: charts.geometryChart, picture, columns: [size, factor] }),
    toughness: (title, input) =>
      print('toughness', { title, input, chart: charts.toughnessChart, picture: toughnessPicture(input) }),
    maxStress: (title, input) =>
      print('maxStress', { title, input, chart: charts.maxStressChart, picture: maxStressPicture(input) }),
    pod: (title, input, lead) =>
      print(
        'pod',
        { title, input, chart: charts.podChart, picture: podPicture(input), columns: [size, t('charts.axes.pod')] },
        lead,
      ),
  };
}
