import { aircraft } from './aircraft';
import { board, boardMessages } from './fleet-screen';
import { charts } from './charts';
import { tables } from './result-tables';
import { damageTolerance, damageToleranceFields, damageToleranceMessages } from './damage-tolerance';
import { check } from './simulation-check';
import { cli, cliMessages } from './cli';
import { demanded } from './results-on-demand';
import { desk, deskMessages } from './report-desk';
import { documentMessages, documentTexts } from './report-front-and-back';
import { messageTexts, terms } from './engine';
import { fits } from './fits';
import { fleetProgramme, fleetProgrammeFields, fleetProgrammeMessages } from './fleet-programme';
import { desktop, hostMessages, launch, menu } from './desktop-and-browser';
import { importing, importMessages } from './importing';
import { inputs } from './inputs';
import { history, historyFields, issuing, issuingMessages } from './issuing';
import { life } from './life';
import { logRecord, logRecordFields, logRecordMessages } from './log-record';
import { logMessages, logs } from './logs';
import { manual } from './manual';
import { paris, parisFields, parisMessages } from './paris-life';
import { crackSizes, latestModificationFields, latestModifications, plan, postponing, scatter } from './planning';
import { readingMessages } from './table-reader';
import { replacement, replacementFields } from './replacement';
import { report } from './report';
import { selfTesting } from './self-testing';
import { sensitivity } from './sensitivity';
import { shell, shellMessages } from './window';
import { studies } from './studies';
import { fleetFields, fleetMessages, fleet } from './fleet';
import { fleetReport } from './fleet-report';
import { fleetState } from './fleet-state';
import { tracking, trackingFields, trackingMessages } from './tracking';
import { vocabulary } from './fields-and-quantities';
import { workbook } from './workbook';
import { dialogs, workstationMessages } from './project-files';

export const pl = {
  ...vocabulary,
  fields: {
    ...historyFields,
    ...logRecordFields,
    ...fleetFields,
    ...trackingFields,
    ...parisFields,
    ...damageToleranceFields,
    ...latestModificationFields,
    ...fleetProgrammeFields,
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
    ...fleetProgrammeMessages,
    ...readingMessages,
    ...cliMessages,
    ...shellMessages,
    ...boardMessages,
    ...importMessages,
    ...logMessages,
    ...fleetMessages,
    ...parisMessages,
    ...trackingMessages,
    ...damageToleranceMessages,
    ...issuingMessages,
    ...logRecordMessages,
  },
  terms,
  tracking,
  aircraft,
  board,
  charts,
  check,
  cli,
  crackSizes,
  damageTolerance,
  demanded,
  desk,
  desktop,
  dialogs,
  fits,
  fleetProgramme,
  fleetReport,
  fleetState,
  importing,
  inputs,
  history,
  issuing,
  logRecord,
  latestModifications,
  launch,
  life,
  logs,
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
  tables,
  fleet,
  workbook,
};
