import type { RiskCase } from '../../../src-engine/risk/schema';
import {
  supplementsIn,
  type SupplementedResult,
  type SupplementName,
  type SupplementOf,
} from '../../../src-engine/risk/supplements';
import type { Wording } from '../../../src-shared/translation';
import { optional, type Block } from '../blocks';
import { SUPPLEMENT_PARTS } from '../omissions';
import { crackSizeBlocks } from './crack-sizes';
import { damageToleranceBlocks } from './damage-tolerance';
import { latestModificationBlocks, planOptionsBlocks } from './plan';
import { checkBlocks } from './check';
import { sensitivityBlocks } from './sensitivity';
import type { Supplemented } from './supplemented';

/** It starts with a heading of level 2. Its messages are printed with the chapter's. */
type Section<Name extends SupplementName> = (
  supplement: SupplementOf<Name>,
  wording: Wording,
  of: Supplemented,
) => Block[];

const sections: { [Name in SupplementName]: Section<Name> } = {
  planOptions: planOptionsBlocks,
  latestModifications: latestModificationBlocks,
  damageTolerance: damageToleranceBlocks,
  crackSizes: crackSizeBlocks,
  sensitivity: sensitivityBlocks,
  check: checkBlocks,
};

function sectionOf<Name extends SupplementName>(
  name: Name,
  own: SupplementOf<Name>,
  of: Supplemented,
  wording: Wording,
): Block[] {
  const section: Section<Name> = sections[name];
  return section(own, wording, of);
}

export function supplementBlocks(input: RiskCase, result: SupplementedResult, wording: Wording): Block[] {
  return supplementsIn(result).map((name) =>
    optional(SUPPLEMENT_PARTS[name], sectionOf(name, result[name] as SupplementOf, { input, result }, wording)),
  );
}
