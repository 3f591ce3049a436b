import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Draft } from '../../src-engine/input/draft';
import type { Message } from '../../src-engine/messages/message';
import { defaultCriteria, newProjectCriteria } from '../../src-engine/risk/criteria';
import { caseName, sectionLabel } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import type { Project, StoredCase } from '../../src-shared/project/model';
import { pictureOf } from '../../src-shared/project/pictures';
import { headingOf, mapTables } from '../../src-shared/project/table-reference';
import { notice } from '../../src-shared/translation';
import { writeAtomically } from '../files/atomic-write';
import { reading, writing } from '../files/file-errors';
import { fileNameFor } from '../files/file-names';
import { MAX_CASE_MEGABYTES } from '../import/case-file';
import { refusal } from '../refusal';
import { casesInTreeOrder } from './case-order';
import { caseProblems } from './case-problems';
import { logFiles } from './export-logs';
import { withFileTies } from './file-ties';
import { FLEET_EXTENSION, fleetFileText } from './fleet-file';
import { tableJson } from './packed-table';
import type { ProjectStore } from './store';
import type { TableStore } from './table-store';
import { withUncertainTies } from './uncertain-ties';

interface TextFile {
  path: string;
  text: string;
}

export interface ExportedCase {
  name: string;
  text: string;
  /** Whether the file can be computed as it is. */
  complete: boolean;
}

/** Indented, with each row of a table on one line. A line break is never inside a JSON string, so no text is touched. */
function layOut(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(/\[\n\s+([-+.\w]+),\n\s+([-+.\w]+)\n\s+\]/g, '[$1, $2]')}\n`;
}

/** The rows of records are spliced in as the text that the project keeps, and so are never parsed. */
function textOf(input: Draft, tables: TableStore): string {
  const mark = randomUUID();
  const marked = mapTables(input, (reference) => ({ ...headingOf(reference), [mark]: reference.table }));
  const marks = new RegExp(`"${mark}": "(\\w+)"`, 'g');
  return layOut(marked).replace(marks, (_, hash: string) => tableJson(tables.bytesOf(hash)).slice(1, -1));
}

/** What the analyst must be told of a case that was written to `file`. */
export function exportWarnings({ text, complete }: ExportedCase, file: string): Message[] {
  const tooLarge = Buffer.byteLength(text) > MAX_CASE_MEGABYTES * 2 ** 20;
  return [
    ...(complete ? [] : [notice('warning', 'exported-incomplete', { file })]),
    ...(tooLarge ? [notice('warning', 'exported-too-large', { file, limit: MAX_CASE_MEGABYTES })] : []),
  ];
}

/** A case as a file that stands alone. The project's criteria are written in unless the defaults come to the same. */
export function exportCase(stored: StoredCase, store: ProjectStore): ExportedCase {
  const { project, tables, pictures } = store;
  const input = withFileTies(withUncertainTies(resolveCase(stored.draft, project), store), project);
  const { locations = 1 }: Partial<Draft> = input;
  const implied = locations === 1 ? [defaultCriteria, newProjectCriteria] : [defaultCriteria];
  if (!stored.draft.criteria && implied.some((each) => isDeepStrictEqual(input.criteria, each))) delete input.criteria;
  const picture = pictureOf(input);
  if (picture) input.picture = { ...picture, data: Buffer.from(pictures.bytesOf(picture.hash)).toString('base64') };
  return {
    name: fileNameFor(`${caseName(stored)} ${sectionLabel(stored)}`, 'json'),
    text: textOf(input, tables),
    complete: caseProblems(input).length === 0,
  };
}

/** The whole fleet first, and then each log as a table. */
export function fleetFiles(project: Project, folder: string): TextFile[] {
  if (!project.fleet && !project.settings.fleet) return [];
  return [
    { path: join(folder, `fleet.${FLEET_EXTENSION}`), text: fleetFileText(project) },
    ...logFiles(project, folder),
  ];
}

/** Writes every case, numbered in the order of the tree, and the files of the `logs`. If that would replace a different file, it writes none. */
export function exportCases(store: ProjectStore, folder: string, logs: TextFile[] = []): (ExportedCase & TextFile)[] {
  const cases = casesInTreeOrder(store.project);
  const digits = Math.max(2, String(cases.length).length);
  const files = cases.map((stored, i) => {
    const exported = exportCase(stored, store);
    return { ...exported, path: join(folder, `${String(i + 1).padStart(digits, '0')}-${exported.name}`) };
  });
  const inTheWay = [...files, ...logs].find(
    ({ path, text }) => existsSync(path) && reading(path, () => readFileSync(path, 'utf8')) !== text,
  );
  if (inTheWay) throw refusal('export-would-replace', { file: inTheWay.path });

  writing(folder, () => mkdirSync(folder, { recursive: true }));
  for (const { path, text } of [...files, ...logs]) writeAtomically(path, text, { replace: true });
  return files;
}
