import { cli, cliMessages } from './cli';
import { demanded } from './demanded';
import { desk, deskMessages } from './desk';
import { documentMessages, documentTexts } from './document';
import { messageTexts, terms } from './engine';
import { fits } from './fits';
import { fleetMargin } from './fleet-margin';
import { desktop, hostMessages, launch, menu } from './hosts';
import { importing, importMessages } from './importing';
import { inputs } from './inputs';
import { crackSizes, plan, postponing, scatter } from './planning';
import { readingMessages } from './reading';
import { selfTesting } from './self-testing';
import { shell, shellMessages } from './shell';
import { tailFields, tailMessages, tails } from './tails';
import { history, historyFields, issuing, issuingMessages } from './issuing';
import { vocabulary } from './vocabulary';
import { dialogs, workstationMessages } from './workstation';

export const pl = {
  ...vocabulary,
  fields: { ...historyFields, ...tailFields, ...vocabulary.fields },
  document: documentTexts,
  messages: {
    ...documentMessages,
    ...messageTexts,
    ...workstationMessages,
    ...hostMessages,
    ...deskMessages,
    ...readingMessages,
    ...cliMessages,
    ...shellMessages,
    ...importMessages,
    ...tailMessages,
    ...issuingMessages,
  },
  terms,
  cli,
  crackSizes,
  demanded,
  desk,
  desktop,
  dialogs,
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
