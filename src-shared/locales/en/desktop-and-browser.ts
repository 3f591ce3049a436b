export const hostMessages = {
  'link-lost':
    'This page has lost touch with Longeron, so nothing more can be saved. If Longeron was stopped, start it again.',
  'link-taken-over': 'Longeron is now open in another tab. Carry on there, or reload this page to carry on here.',
  'name-outside-folder':
    '“{{name}}” is not the name of a file in {{folder}}. In the browser, Longeron works in that folder only: give a plain name, with no slash or colon.',
  'window-reloaded':
    'The window stopped unexpectedly and was reloaded. Check your last entry; all before it was saved.',
};

export const launch = {
  downloading: 'Fetching Electron for the desktop window. This is done once, and takes two minutes at most…',
  noElectron: 'Electron is not installed and could not be fetched, so Longeron opens in your browser instead.',
  electronFailed: 'Electron could not start on this machine, so Longeron opens in your browser instead.',
  noDisplay: 'There is no display, so Longeron cannot open a window of its own.',
  serving: 'Longeron is working in {{folder}}. Open this address in a browser on this machine; Ctrl+C stops it.',
};

export const desktop = {
  title: '{{file}} – Longeron',
  fileType: 'Files of type {{patterns}}',
  unsaved: {
    title: 'Your latest edits are not saved',
    detail: 'They have not reached the project file. If you go on now, they are lost.',
    stay: 'Keep working',
    discard: 'Lose the edits',
  },
  couldNotStart: 'Longeron could not start',
  crashLoop: 'The window keeps stopping, so Longeron will close. Your project is saved.',
};

export const menu = {
  titles: { file: 'File', edit: 'Edit', view: 'View', analysis: 'Analysis', report: 'Report', help: 'Help' },
  commands: {
    newProject: 'New project…',
    openProject: 'Open project…',
    openExample: 'Open the example',
    saveCopy: 'Save a copy…',
    importTable: 'Import a table…',
    addCases: 'Add case files…',
    exportCase: 'Export this case…',
    closeProject: 'Close project',
    undo: 'Undo',
    redo: 'Redo',
    rename: 'Rename…',
    duplicate: 'Duplicate',
    delete: 'Delete',
    moveUp: 'Move the section up',
    moveDown: 'Move the section down',
    leaveOut: 'Leave out of the totals',
    countIn: 'Count in the totals',
    toggleMessages: 'Message field',
    systemTheme: 'Follow the system’s theme',
    lightTheme: 'Light theme',
    darkTheme: 'Dark theme',
    systemLanguage: 'Follow the system’s language',
    english: 'English',
    polish: 'Polski',
    addControlPoint: 'New control point',
    addSection: 'New section',
    addFit: 'New fit…',
    addStudy: 'New study…',
    showSettings: 'Project and criteria',
    reassess: 'Compute what is stale',
    showReport: 'Cover and contents',
    previewReport: 'Preview the report',
    printReport: 'Print the report…',
    saveReport: 'Save the report as PDF…',
    issueReport: 'Issue the report…',
    verifyIssued: 'Verify the issued reports',
    showHistory: 'History',
    saveWorkbook: 'Save the tables as a workbook…',
    manual: 'Manual',
    selfTest: 'Run the self-test',
    about: 'About Longeron',
  },
  openRecent: 'Open recent',
  roles: {
    cut: 'Cut',
    copy: 'Copy',
    paste: 'Paste',
    selectAll: 'Select all',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    resetZoom: 'Actual size',
    togglefullscreen: 'Full screen',
    quit: 'Quit',
  },
};
