export const hostMessages = {
  'link-lost':
    'This page has lost touch with Longeron, so nothing more can be saved. If Longeron was stopped, start it again.',
  'link-taken-over': 'Longeron is now open in another tab. Carry on there, or reload this page to carry on here.',
};

export const menu = {
  titles: { file: 'File', edit: 'Edit', view: 'View', analysis: 'Analysis', report: 'Report', help: 'Help' },
  commands: {
    newProject: 'New project…',
    openProject: 'Open project…',
    openExample: 'Open the example',
    saveCopy: 'Save a copy…',
    addCases: 'Add case files…',
    exportCase: 'Export this case…',
    closeProject: 'Close project',
    undo: 'Undo',
    redo: 'Redo',
    duplicate: 'Duplicate',
    delete: 'Delete',
    toggleMessages: 'Message field',
    systemTheme: 'Follow the system’s theme',
    lightTheme: 'Light theme',
    darkTheme: 'Dark theme',
    addControlPoint: 'New control point',
    addSection: 'New section',
    showSettings: 'Project and criteria',
    reassess: 'Compute what is stale',
    saveReport: 'Save the report as PDF…',
    about: 'About Longeron',
  },
  openRecent: 'Open recent',
};
