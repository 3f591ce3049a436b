import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { caseName, sectionLabel } from '../../src-shared/project/control-points';
import { resolveCase } from '../../src-shared/project/links';
import type { Project, StoredCase } from '../../src-shared/project/model';
import { writeAtomically } from '../files/atomic-write';
import { reading, writing } from '../files/file-errors';
import { fileNameFor } from '../files/file-names';
import { refusal } from '../refusal';
import { casesInTreeOrder } from './case-order';
import { caseProblems } from './case-problems';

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

/** A case as a file that stands alone. The project's criteria are written in unless they are the defaults. */
export function exportCase(stored: StoredCase, project: Project): ExportedCase {
  const input = resolveCase(stored.draft, project);
  if (!stored.draft.criteria && isDeepStrictEqual(input.criteria, defaultCriteria)) delete input.criteria;
  return {
    name: fileNameFor(`${caseName(stored)} ${sectionLabel(stored)}`, 'json'),
    text: layOut(input),
    complete: caseProblems(input).length === 0,
  };
}

/** Writes every case, numbered in the order of the tree. If that would replace a different file, it writes none. */
export function exportCases(project: Project, folder: string): (ExportedCase & { path: string })[] {
  const cases = casesInTreeOrder(project);
  const digits = Math.max(2, String(cases.length).length);
  const files = cases.map((stored, i) => {
    const exported = exportCase(stored, project);
    return { ...exported, path: join(folder, `${String(i + 1).padStart(digits, '0')}-${exported.name}`) };
  });
  const inTheWay = files.find(
    ({ path, text }) => existsSync(path) && reading(path, () => readFileSync(path, 'utf8')) !== text,
  );
  if (inTheWay) throw refusal('export-would-replace', { file: inTheWay.path });

  writing(folder, () => mkdirSync(folder, { recursive: true }));
  for (const { path, text } of files) writeAtomically(path, text, { replace: true });
  return files;
}
