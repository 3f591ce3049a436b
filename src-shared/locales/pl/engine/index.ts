import type * as en from '../../../../src-engine/messages/texts';
import type { Translated } from '../../translated';
import { selfTestTerms } from '../self-testing';
import { damageToleranceTexts } from './damage-tolerance';
import { dueTexts } from './due';
import { fitTerms, fitTexts } from './fitting';
import { inputTexts } from './input';
import { lifeTexts } from './life';
import { checkTexts, pathTexts, riskTerms, riskTexts } from './risk';
import { sensitivityTerms, sensitivityTexts } from './sensitivity';
import { fleetProgrammeTexts, parisTexts, replacementTexts, fleetTexts } from './studies';
import { trackingTexts } from './tracking';

export const messageTexts: Translated<typeof en.messageTexts> = {
  ...inputTexts,
  ...riskTexts,
  ...lifeTexts,
  ...damageToleranceTexts,
  ...sensitivityTexts,
  ...fitTexts,
  ...parisTexts,
  ...fleetProgrammeTexts,
  ...checkTexts,
  ...fleetTexts,
  ...trackingTexts,
  ...dueTexts,
  ...pathTexts,
  ...replacementTexts,
};

/** Terms are in the nominative, so a message that takes one is phrased to fit that case. */
export const terms: Translated<typeof en.terms> = { ...riskTerms, ...sensitivityTerms, ...fitTerms, ...selfTestTerms };
