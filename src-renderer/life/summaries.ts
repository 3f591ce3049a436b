import type { Draft, Json } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import type { Wording } from '../../src-shared/translation';
import { brief, listed } from '../inputs/summaries';

export function targetText(to: Json | undefined, { t }: Wording): string {
  if (to === AS_BUILT) return t('life.newPart');
  return typeof to === 'string' ? to : '?';
}

/** "ream to 1.2 mm · doubler to 6 mm · New part". */
export function repairsSummary(repairs: Draft[], { length: unit }: Units, wording: Wording): string {
  return listed(
    repairs.map(({ to, upTo }, i) => {
      const name = targetText(to, wording);
      return i + 1 < repairs.length
        ? wording.t('life.repairs.summary', { name, size: brief(upTo, wording), unit })
        : name;
    }),
  );
}
