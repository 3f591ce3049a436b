import type { Units } from '../../../src-engine/input/units';
import type { Configuration, Repair } from '../../../src-engine/risk/life/schema';
import { structuresOf } from '../../../src-engine/risk/life/structures';
import { riskPictures } from '../../../src-engine/risk/pictures';
import type { RiskCase } from '../../../src-engine/risk/schema';
import { choiceText } from '../../../src-shared/fields/choices';
import { entryTitle } from '../../../src-shared/fields/entries';
import type { Wording } from '../../../src-shared/translation';
import { heading, type Block, type Fact } from '../blocks';
import { amount } from '../input-sheet';
import { roleSheets } from './role-sheets';

/** What a found crack becomes, by its size. */
export function repairFacts(repairs: Repair[], { length: unit }: Units, wording: Wording): Fact[] {
  const { t } = wording;
  return repairs.map(({ upTo, to }, row) => [
    upTo === undefined
      ? t(row === 0 ? 'report.life.repairAny' : 'report.life.repairLarger')
      : t('report.life.repairUpTo', { upTo, unit }),
    choiceText('to', to, wording),
  ]);
}

function configurationSheets(input: RiskCase, own: Configuration, criticalSize: number, wording: Wording): Block[] {
  const { t } = wording;
  const { units, toughness, maxStress } = input;
  const { name, flaw, growth, geometry, repairs = input.repairs ?? [] } = own;
  const inherited = (['growth', 'geometry'] as const).filter((field) => !own[field]);
  const critical =
    own.criticalSize === undefined
      ? {
          text: t('report.results.size', { size: criticalSize, unit: units.length }),
          note: t((growth ?? geometry) ? 'report.inputs.byRule' : 'report.life.asCase'),
        }
      : amount(own.criticalSize, units.length, wording);
  const inPlace = t(input.repairFlaw ? 'report.life.repairedInPlace' : 'report.life.renewedInPlace');
  const rows: Fact[] = [
    ...inherited.map((field): Fact => [t(`fields.${field}`), t('report.life.asCase')]),
    [t('fields.criticalSize'), critical],
    ...(repairs.length > 0
      ? repairFacts(repairs, units, wording)
      : [[t('report.life.repairAny'), inPlace] satisfies Fact]),
  ];
  const pictures = riskPictures({
    initialFlaw: flaw,
    growth: growth ?? null,
    geometry: geometry ?? null,
    toughness,
    maxStress,
    criticalSize,
  });
  const sheets = roleSheets(units, wording);
  const title = (field: 'flaw' | 'growth' | 'geometry'): string => `${name}: ${t(`fields.${field}`)}`;
  return [
    heading(3, entryTitle({ list: 'configurations', key: name }, wording)),
    { type: 'facts', rows },
    ...sheets.flaw(title('flaw'), flaw),
    ...(growth ? sheets.growth(title('growth'), growth, pictures) : []),
    ...(geometry ? sheets.geometry(title('geometry'), geometry, pictures) : []),
  ];
}

/** Each other state of the structure: what it takes from the case, its repairs, and the inputs that are its own. */
export function configurationBlocks(input: RiskCase, wording: Wording): Block[] {
  if (!input.configurations?.length) return [];
  const [, ...structures] = structuresOf(input);
  return input.configurations.flatMap((own, i) =>
    configurationSheets(input, own, structures[i].crack.criticalSize, wording),
  );
}
