import type { Preferences } from './preferences';

export interface MenuItem {
  command: string;
  /** In Electron's spelling. */
  shortcut?: string;
  needsProject?: true;
}

/** The menu bar, native or drawn. The window carries out every command; `null` is a separator. */
export const menus = {
  file: [
    { command: 'newProject', shortcut: 'CmdOrCtrl+N' },
    { command: 'openProject', shortcut: 'CmdOrCtrl+O' },
    { command: 'openExample' },
    null,
    { command: 'saveCopy', shortcut: 'CmdOrCtrl+Shift+S', needsProject: true },
    { command: 'importTable', shortcut: 'CmdOrCtrl+I', needsProject: true },
    { command: 'addCases', needsProject: true },
    { command: 'exportCase', needsProject: true },
    null,
    { command: 'closeProject', needsProject: true },
  ],
  edit: [
    { command: 'undo', shortcut: 'CmdOrCtrl+Z', needsProject: true },
    { command: 'redo', shortcut: 'CmdOrCtrl+Y', needsProject: true },
    null,
    { command: 'rename', needsProject: true },
    { command: 'duplicate', shortcut: 'CmdOrCtrl+D', needsProject: true },
    { command: 'delete', needsProject: true },
    null,
    { command: 'moveUp', needsProject: true },
    { command: 'moveDown', needsProject: true },
    { command: 'leaveOut', needsProject: true },
    { command: 'countIn', needsProject: true },
  ],
  view: [
    { command: 'toggleMessages', shortcut: 'CmdOrCtrl+J' },
    null,
    { command: 'systemTheme' },
    { command: 'lightTheme' },
    { command: 'darkTheme' },
    null,
    { command: 'systemLanguage' },
    { command: 'english' },
    { command: 'polish' },
  ],
  analysis: [
    { command: 'addControlPoint', shortcut: 'CmdOrCtrl+Shift+N', needsProject: true },
    { command: 'addSection', needsProject: true },
    { command: 'addFit', needsProject: true },
    { command: 'addStudy', needsProject: true },
    null,
    { command: 'showSettings', needsProject: true },
    { command: 'reassess', shortcut: 'F9', needsProject: true },
  ],
  fleet: [
    { command: 'showStatus', shortcut: 'CmdOrCtrl+Shift+F', needsProject: true },
    { command: 'showDueList', needsProject: true },
    null,
    { command: 'loadHours', needsProject: true },
    { command: 'recordWork', shortcut: 'CmdOrCtrl+E', needsProject: true },
    null,
    { command: 'printDueList', needsProject: true },
  ],
  report: [
    { command: 'showReport', needsProject: true },
    { command: 'previewReport', needsProject: true },
    null,
    { command: 'printReport', shortcut: 'CmdOrCtrl+P', needsProject: true },
    { command: 'saveReport', needsProject: true },
    { command: 'saveWorkbook', needsProject: true },
    null,
    { command: 'issueReport', needsProject: true },
    { command: 'verifyIssued', needsProject: true },
    { command: 'showHistory', needsProject: true },
  ],
  help: [{ command: 'manual', shortcut: 'F1' }, { command: 'selfTest' }, { command: 'about' }],
} as const satisfies Record<string, (MenuItem | null)[]>;

export type MenuName = keyof typeof menus;
export type Command = NonNullable<(typeof menus)[MenuName][number]>['command'];

/** The commands that each choose one value of a preference. */
export const preferenceCommands: Partial<Record<Command, Partial<Preferences>>> = {
  systemTheme: { theme: 'system' },
  lightTheme: { theme: 'light' },
  darkTheme: { theme: 'dark' },
  systemLanguage: { language: 'system' },
  english: { language: 'en' },
  polish: { language: 'pl' },
};

export function isChosen(command: Command, preferences: Preferences): boolean {
  const choice = preferenceCommands[command];
  return choice?.theme === preferences.theme || choice?.language === preferences.language;
}
