/** What the table reader says. `{{lines}}` is a list such as “1–17, 40”, and `{{text}}` the start of the first. */
export const readingMessages = {
  'table-not-text':
    '{{file}} is neither a text table nor an Excel workbook. Save the table as CSV or XLSX, and import that.',
  'table-no-rows': '{{file}} has no rows of data. Check that it is the right file, and the right sheet.',
  'table-too-many-rows': '{{file}} has more than {{limit, exact}} rows. Split it, or keep only the rows that you need.',
  'table-too-many-cells':
    '{{file}} has more than {{limit, exact}} cells. Save a copy with only the columns that you need.',
  'table-line-too-long':
    '{{file}}, line {{line}}: this is too long for a row of a table. Put each record on a line of its own.',
  'table-quote-unclosed':
    '{{file}}, line {{line}}: a cell opens with a quotation mark and does not end with one. Close it, or remove the mark.',
  'table-row-too-long':
    '{{file}}, line {{line}}: there are {{found}} cells, but the table has {{expected}} columns. Look for a separator within a number or a text, or name every column.',
  'table-header-missing': '{{file}} has no header on line {{line}}. Give the line that holds the columns’ names.',
  'table-encoding-wrong': '{{file}} is not in {{encoding}}. Choose another encoding, or let it be detected.',
  'workbook-too-large':
    '{{file}} unpacks to more than {{limit}} MB. Save a copy with only the sheet that you need, or save that as CSV.',
  'workbook-unreadable':
    '{{file}} cannot be read as a workbook: it is damaged, has a password, or is of another kind. Open it in Excel and save it as XLSX or CSV.',
  'workbook-no-such-sheet': '{{file}} has no sheet “{{sheet}}”. Choose one of: {{sheets}}.',

  'ask-encoding':
    '{{file}}, line {{line}}: “{{central}}” in Windows-1250 is “{{western}}” in Windows-1252, and the file does not say which it is in.',
  'ask-delimiter': '{{file}}, line {{line}}: “{{text}}” may be one value or several.',
  'ask-decimal':
    '{{file}}, line {{line}}: “{{text}}” is ambiguous, as its mark may be the decimal one or may separate thousands.',
  'ask-dates': '{{file}}, line {{line}}: the date “{{text}}” may have its day or its month first.',

  'read-code-page': 'The file does not name its encoding. It was read as {{encoding}}, which gives “{{text}}”.',
  'read-stray-bytes': 'Some bytes are not UTF-8, the first on line {{line}}. Each is shown as “�”.',
  'read-sheet': 'Sheet “{{sheet}}” was read. These also hold something: {{others}}.',
  'read-no-header': 'No header was found, so the columns are named by their numbers.',
  'read-numeric-header': 'Line {{line}} was taken as the header, though it holds numbers.',
  'read-renamed': 'Repeated column names were numbered: {{names}}.',
  'read-thousands':
    'Column “{{column}}”: “{{text}}” on line {{line}} was read as {{value, editable}}, as were others like it.',
  'read-mixed-marks':
    'Column “{{column}}” has both decimal points and decimal commas. Both were read as decimal marks.',
  'read-durations': 'Column “{{column}}” holds durations, which were read as hours: “{{text}}” is {{value, number}} h.',
  'read-bad-cells':
    'Column “{{column}}” has cells unlike the rest, kept as text, such as “{{text}}”. Lines: {{lines}}.',
  'read-short-rows': 'Some rows have too few cells, and the last ones count as missing. Lines: {{lines}}.',
  'read-joined-lines': 'Quotation marks join several lines into one row. Check that this is meant. Lines: {{lines}}.',
  'read-long-rows': 'Some rows have cells beyond the header, kept in further columns. Lines: {{lines}}.',
  'skipped-preamble': 'Text above the table was passed over, from “{{text}}”. Lines: {{lines}}.',
  'skipped-units': 'A row of units was read as such, and not as data. Lines: {{lines}}.',
  'skipped-comments': 'Comments were passed over, from “{{text}}”. Lines: {{lines}}.',
  'skipped-marked-rows':
    'Rows that may be data were passed over, as they begin with a comment’s mark, from “{{text}}”. To use them, remove the mark. Lines: {{lines}}.',
  'skipped-empty': 'Empty rows and rules were passed over. Lines: {{lines}}.',
  'skipped-headers': 'Repeats of the header were passed over. Lines: {{lines}}.',
  'skipped-text': 'Text that is not a row of data was passed over, from “{{text}}”. Lines: {{lines}}.',
  'skipped-numbering': 'A row that numbers the columns was passed over. Lines: {{lines}}.',
  'skipped-totals': 'Rows that sum up the others were passed over, from “{{text}}”. Lines: {{lines}}.',
};
