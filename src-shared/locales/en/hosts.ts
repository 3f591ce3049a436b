export const hostMessages = {};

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
