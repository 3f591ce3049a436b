import { fitTerms, fitTexts } from '../fitting/texts';
import { damageToleranceTexts } from '../risk/damage-tolerance/texts';
import { fleetProgrammeTexts } from '../studies/fleet-programme/texts';
import { inputTexts } from '../input/texts';
import { parisTexts } from '../studies/paris-life/texts';
import { replacementTexts } from '../studies/replacement/texts';
import { checkTexts } from '../risk/check/texts';
import { lifeTexts } from '../risk/life/texts';
import { sensitivityTerms, sensitivityTexts } from '../risk/sensitivity/texts';
import { pathTexts } from '../path/texts';
import { riskTerms, riskTexts } from '../risk/texts';
import { selfTestTerms } from '../selftest/texts';
import { trackingTexts } from '../tracking/texts';
import { dueTexts } from '../fleet/due-texts';
import { fleetTexts } from '../fleet/texts';

/**
 * The English wording of every message of the engine, by its code. `{{name}}` stands for a value as it is,
 * `{{name, number}}` for a number to four digits, `{{name, exact}}` for one to all its digits, and `{{name, term}}`
 * for an entry of `terms`.
 */
export const messageTexts = {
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

/** Words that messages take as values. */
export const terms = { ...riskTerms, ...sensitivityTerms, ...fitTerms, ...selfTestTerms };

export type MessageCode = keyof typeof messageTexts;
