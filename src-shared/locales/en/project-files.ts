const fileMessages = {
  'file-missing': '{{file}} was not found. Check the name, and that its drive is connected.',
  'file-is-folder': '{{file}} is a folder. Name a file.',
  'file-unreadable': '{{file}} cannot be read. Check its permissions, and close any program that holds it.',
  'file-unwritable': '{{file}} cannot be written. Close any program that has it open, or choose another folder.',
  'file-exists': '{{file}} already exists, and was left as it is. Choose another name.',
  'file-name-invalid': '{{file}} cannot be a file’s name here. Choose a shorter, plainer one.',
  'file-not-allowed': '{{file}} is outside the folder that this workstation was started in. Move it there.',
  'folder-missing': '{{file}} cannot be written, because its folder does not exist. Create it, or choose another.',
  'disk-full': '{{file}} cannot be written, because the disk is full. Free some space, and try again.',
  'file-empty': '{{file}} is empty. Check that it was saved.',
  'file-too-large':
    '{{file}} is larger than the limit of {{limit}} MB. Check that it is the right file, or thin its tables.',
  'file-not-text': '{{file}} is not a text file in UTF-8 or UTF-16. Check that it is the right file.',
  'file-encoding-unknown':
    '{{file}}, line {{line}}: This is not UTF-8, and the file does not say which code page it is. Save it as UTF-8.',
};

const caseFileMessages = {
  'json-cut-off':
    '{{file}}, line {{line}}, column {{column}}: The JSON ends before its brackets close. Copy the whole file again, or add what is missing.',
  'json-comma-expected':
    '{{file}}, line {{line}}, column {{column}}: The JSON lacks a comma or a closing bracket before this. Add it.',
  'json-colon-expected': '{{file}}, line {{line}}, column {{column}}: The JSON lacks a colon before this. Add it.',
  'json-name-expected':
    '{{file}}, line {{line}}, column {{column}}: JSON needs a field’s name in double quotes here. Remove the comma before it, or make it a decimal point.',
  'json-value-expected':
    '{{file}}, line {{line}}, column {{column}}: JSON needs a value here. Give one, or remove the comma before it.',
  'json-comment':
    '{{file}}, line {{line}}, column {{column}}: JSON has no comments. Remove this one, or move it to "remarks".',
  'json-more-after-end':
    '{{file}}, line {{line}}, column {{column}}: The JSON has ended before this. Keep one case in a file, and check its brackets.',
  'json-text-unclosed':
    '{{file}}, line {{line}}, column {{column}}: This text does not end on its line. Close it with a double quote.',
  'json-backslash': '{{file}}, line {{line}}, column {{column}}: In JSON text, write each backslash twice.',
  'json-unexpected':
    '{{file}}, line {{line}}, column {{column}}: This is not JSON. Put text in straight double quotes, and write numbers as 0.5 or 1e-7.',
  'json-too-deep':
    '{{file}}, line {{line}}, column {{column}}: The brackets nest deeper than in any case. Check that it is the right file.',
  'json-field-repeated':
    '{{file}}, line {{line}}, column {{column}}: The field "{{name}}" is given twice. Remove one of them.',
  'file-not-a-case': '{{file}} is not a case. A case file holds one JSON object, such as { "kind": "risk", … }.',
  'problem-in-file': '{{file}}: {{problem}}',
  'problem-in-field': '{{file}}, {{field}}: {{problem}}',
  'problem-on-line': '{{file}}, line {{line}}, {{field}}: {{problem}}',
  'path-not-stored':
    '{{file}} is a whole path. Add its sections as cases with one controlPoint name: the project joins them by itself.',
  'section-exists':
    '{{file}}: “{{title}}” would be in the project twice. Change this file’s "controlPoint" or "section", or delete the other case. Nothing was added.',
  'export-would-replace':
    '{{file}} already exists with other content, so nothing was written. Export to an empty folder.',
  'exported-incomplete': '{{file}} was written as it stands, but its case is incomplete and cannot be computed yet.',
};

const projectMessages = {
  'not-a-project': '{{file}} is not a Longeron project. Choose a .longeron file.',
  'project-too-new': '{{file}} was saved by a newer Longeron, and was left as it is. Open it with that version.',
  'project-damaged': '{{file}} is damaged, and was left as it is. Work in a copy of a backup.',
  'project-locked': '{{file}} is locked by another program. Try again when that has finished.',
  'project-empty': '{{file}} is empty, and was left as it is. A copy or a download of it may have failed.',
  'project-cut-short':
    '{{file}} has lost its end, and was left as it is. A copy or a download of it may have been cut off.',
  'project-not-upgraded':
    '{{file}} could not be brought to this version’s format ({{reason}}), and was left as it is. Open it with the version that saved it.',
  'project-interrupted':
    'A write to {{file}} was interrupted, and only someone who may write to it can open it now. Copy it with its “-journal” file to a folder of your own, and open it there.',
  'project-held': '{{user}} has had {{file}} open on {{machine}} since {{since}}, so it cannot be changed from here.',
  'project-read-only': '{{file}} or its folder is read-only, so it cannot be changed. Work in a copy elsewhere.',
  'project-unreachable':
    '{{file}} has been moved, deleted or replaced, or its drive is not connected. Bring it back, or work in a copy.',
  'project-write-refused':
    '{{file}} cannot be written: its disk is full, over its quota, or failing. Free some space, or use another disk.',
  'project-replaced':
    '{{file}} is no longer as this window left it. Save a copy to keep your work, and compare the two.',
  'backup-offered': '{{problem}} Its latest backup, of {{time}}, is {{backup}}',
  'backup-failed': 'No backup of {{file}} could be made. {{problem}}',
  'backup-missing': 'No backup is on offer. Open the project again.',
  'copy-from-backup':
    '{{file}} could not be read, so the copy was made from its backup of {{time}}. It has all your present inputs, but not the history and the reports issued since then.',
  'project-changed-elsewhere':
    'Another program has changed {{file}}. Its changes are now shown, and Undo starts afresh.',
  'edit-conflict':
    'Another program has just changed {{file}}, so your last change was not saved. Check the values, and make it again.',
  'dataset-in-use':
    'This would leave a case without a dataset that it uses, so nothing was changed. Give the case another input first.',
  'copy-onto-itself': '{{file}} is the open project, which cannot be copied onto itself. Give the copy another name.',
  'not-recent': '{{file}} is not among the recent projects. Use “Open project”.',
  'no-project': 'No project is open. Open one, or make a new one.',
  'case-missing': 'This case is no longer in the project.',
};

const recordMessages = {
  'import-ended': 'This import has ended. Choose the file again.',
  'import-incomplete': '{{file}} did not arrive whole, so nothing was imported. Try again.',
  'import-not-a-number':
    '{{file}}, line {{line}}: “{{found}}” in the column “{{column}}” is not a number. Mend it, or choose another column.',
  'import-column-missing': '{{file}} has no column {{number}}. Choose another.',
  'import-too-long': '{{file}} has {{rows}} rows, and this table takes at most {{limit}}. Thin it.',
  'import-rows-left-out':
    'Rows that lack a value in a chosen column were left out: {{rows}} in all, the first on line {{line}}.',
  'row-uneven': 'Row {{row}} does not have one cell for each of the {{columns}} columns.',
  'fit-missing': 'This fit is not in the project. Add its case file, or enter the values anew.',
  'exported-too-large':
    '{{file}} was written whole, but is larger than the {{limit}} MB that a case file may have to be added again. To move these records, use a copy of the project.',
  'table-missing': 'These records are not in the project. Import them again.',
  'table-damaged': 'These records are damaged in the project file. Import them again, or open a backup.',
  'fit-not-current': 'The fit “{{fit}}” has no current result. Complete it, and let it be computed.',
  'fit-without-units': 'The fit “{{fit}}” does not say which units its values are in. Choose its units.',
  'fit-outdated':
    'This result is stale: the data or settings of the fit “{{fit}}” have changed since its values were taken. Take its new values.',
};

const jobMessages = {
  'engine-stopped': 'The engine stopped unexpectedly. Your inputs are safe, and the next computation starts it again.',
  'engine-died': 'The engine stopped before it had finished. Try again.',
  'job-failed': 'The computation failed through a fault in Longeron ({{reason}}). Please report it, with the case.',
  'job-cancelled': 'The computation was cancelled.',
  'call-invalid': 'The request “{{name}}” was refused, and nothing was changed ({{reason}}).',
  'internal-error': 'Longeron could not do this ({{reason}}). If it happens again, please report it.',
};

const commandMessages = {
  'command-unknown': '“{{name}}” is neither a command nor a project file. The commands are: {{commands}}.',
  'command-only': '“{{name}}” is not a command. The commands are: {{commands}}.',
  'argument-unexpected': '“{{name}}” is not understood here. See “longeron --help”.',
  'report-onto-project': '{{file}} is the project itself. Give the report another name.',
};

export const workstationMessages = {
  ...fileMessages,
  ...caseFileMessages,
  ...projectMessages,
  ...recordMessages,
  ...jobMessages,
  ...commandMessages,
};

export const dialogs = {
  newProject: 'New project',
  openProject: 'Open a project',
  saveCopy: 'Save a copy of the project',
  addCases: 'Add case files',
  allFiles: 'All files',
  chooseTable: 'Import a table',
  exportCase: 'Export the case',
  saveReport: 'Save the report',
  saveExport: { svg: 'Save the chart as SVG', png: 'Save the chart as PNG', csv: 'Save the values as CSV' },
  newProjectName: 'Aircraft',
  copyName: '{{name}} copy',
  restoredName: '{{name}} restored',
  reportName: '{{name}} risk report',
  cases_one: '{{count}} case',
  cases_other: '{{count}} cases',
};
