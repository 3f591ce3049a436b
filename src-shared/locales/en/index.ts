import { messageTexts, terms } from '../../../src-engine/messages/texts';
import { aircraft } from './aircraft';
import { charts } from './charts';
import { check } from './check';
import { cli, cliMessages } from './cli';
import { demanded } from './demanded';
import { desk, deskMessages } from './desk';
import { documentMessages, documentTexts } from './document';
import { fits } from './fits';
import { fleet, fleetFields, fleetMessages } from './fleet';
import { fleetMargin } from './fleet-margin';
import { desktop, hostMessages, launch, menu } from './hosts';
import { importing, importMessages } from './importing';
import { inputs } from './inputs';
import { history, historyFields, issuing, issuingMessages } from './issuing';
import { manual } from './manual';
import { paris, parisFields, parisMessages } from './paris-life';
import { crackSizes, plan, postponing, scatter } from './planning';
import { readingMessages } from './reading';
import { replacement, replacementFields } from './replacement';
import { report } from './report';
import { selfTesting } from './self-testing';
import { sensitivity } from './sensitivity';
import { shell, shellMessages } from './shell';
import { studies } from './studies';
import { tailFields, tailMessages, tails } from './tails';
import { vocabulary } from './vocabulary';
import { workbook } from './workbook';
import { dialogs, workstationMessages } from './workstation';

export const en = {
  ...vocabulary,
  fields: {
    ...historyFields,
    ...tailFields,
    ...parisFields,
    ...fleetFields,
    ...vocabulary.fields,
    ...replacementFields,
  },
  document: documentTexts,
  messages: {
    ...documentMessages,
    ...messageTexts,
    ...workstationMessages,
    ...hostMessages,
    ...deskMessages,
    ...fleetMessages,
    ...readingMessages,
    ...cliMessages,
    ...shellMessages,
    ...importMessages,
    ...tailMessages,
    ...parisMessages,
    ...issuingMessages,
  },
  terms,
  aircraft,
  charts,
  check,
  cli,
  crackSizes,
  demanded,
  desk,
  desktop,
  dialogs,
  fits,
  fleet,
  fleetMargin,
  importing,
  inputs,
  history,
  issuing,
  launch,
  manual,
  menu,
  paris,
  plan,
  postponing,
  replacement,
  report,
  scatter,
  selfTesting,
  sensitivity,
  shell,
  studies,
  tails,
  workbook,
};
