import {
  supplementsIn,
  type SupplementedResult,
  type SupplementName,
  type SupplementOf,
} from '../../../src-engine/risk/supplements';
import { crackSizeText } from './crack-sizes';
import { damageToleranceText } from './damage-tolerance';
import { latestModificationText, planOptionsText } from './plan';
import { checkText } from './check';
import { sensitivityText } from './sensitivity';

type Text<Name extends SupplementName> = (supplement: SupplementOf<Name>, result: SupplementedResult) => string;

const texts: { [Name in SupplementName]: Text<Name> } = {
  planOptions: planOptionsText,
  latestModifications: latestModificationText,
  damageTolerance: damageToleranceText,
  crackSizes: crackSizeText,
  sensitivity: sensitivityText,
  check: checkText,
};

function textOf<Name extends SupplementName>(name: Name, own: SupplementOf<Name>, result: SupplementedResult): string {
  const text: Text<Name> = texts[name];
  return text(own, result);
}

/** Each of a result's supplements, for reading. */
export function supplementTexts(result: SupplementedResult): string[] {
  return supplementsIn(result).map((name) => textOf(name, result[name] as SupplementOf, result));
}
