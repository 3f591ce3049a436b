import type * as en from '../../../../src-engine/messages/texts';
import type { Translated } from '../../translated';
import { selfTestTerms } from '../self-testing';
import { fitTerms, fitTexts } from './fitting';
import { inputTexts } from './input';
import { lifeTexts } from './life';
import { checkTexts, pathTexts, riskTerms, riskTexts } from './risk';
import { sensitivityTerms, sensitivityTexts } from './sensitivity';
import { fleetTexts, parisTexts, replacementTexts, tailTexts } from './studies';

export const messageTexts: Translated<typeof en.messageTexts> = {
  ...inputTexts,
  ...riskTexts,
  ...lifeTexts,
  ...sensitivityTexts,
  ...fitTexts,
  ...parisTexts,
  ...fleetTexts,
  ...checkTexts,
  ...tailTexts,
  ...pathTexts,
  ...replacementTexts,
};

/** Terms are in the nominative, so a message that takes one is phrased to fit that case. */
export const terms: Translated<typeof en.terms> = { ...riskTerms, ...sensitivityTerms, ...fitTerms, ...selfTestTerms };
