import { demanded } from './demanded';
import { desk, deskMessages } from './desk';
import { documentMessages, documentTexts } from './document';
import { fits } from './fits';
import { fleetMargin } from './fleet-margin';
import { desktop, hostMessages, launch, menu } from './hosts';
import { importing, importMessages } from './importing';
import { inputs } from './inputs';
import { crackSizes, plan, postponing, scatter } from './planning';
import { selfTesting } from './self-testing';
import { shell, shellMessages } from './shell';
import { tailFields, tailMessages, tails } from './tails';
import { history, historyFields, issuing, issuingMessages } from './issuing';
import { vocabulary } from './vocabulary';

export const pl = {
  ...vocabulary,
  fields: { ...historyFields, ...tailFields, ...vocabulary.fields },
  document: documentTexts,
  messages: {
    ...documentMessages,

    ...hostMessages,
    ...deskMessages,

    ...shellMessages,
    ...importMessages,
    ...tailMessages,
    ...issuingMessages,
  },
  crackSizes,
  demanded,
  desk,
  desktop,
  fits,
  fleetMargin,
  importing,
  inputs,
  history,
  issuing,
  launch,
  menu,
  plan,
  postponing,
  scatter,
  selfTesting,
  shell,
  tails,
};
