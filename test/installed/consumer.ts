// Compiled against the installed package, and never run. If a type decayed to `any`, an expected error would be missing.
import { checkCase, fitTable, readTable, runCase, type Case, type Result } from 'longeron';

export async function typesFollowTheKind(risk: Case<'risk'>, fleet: Case<'fleet'>): Promise<[number, Result<'fleet'>]> {
  // @ts-expect-error A misspelt field.
  runCase({ ...risk, servicelife: 1 });
  // @ts-expect-error A number as text.
  runCase({ ...risk, toughness: { type: 'normal', mean: '30', sd: 1 } });
  // @ts-expect-error Another kind's result.
  console.log(runCase(fleet).series);
  // @ts-expect-error The kind is not known yet.
  console.log(runCase(checkCase({})).series);
  // @ts-expect-error Another model's setting.
  fitTable(await readTable('a.csv'), { model: 'normal', column: 1, hit: 2 });
  return [runCase(risk).series[0].sfpof, runCase(fleet)];
}
