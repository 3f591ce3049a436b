import { parseCase } from '../../src-engine/analyses';
import { isDraft, type Draft } from '../../src-engine/input/draft';
import { InputError, spellPath } from '../../src-engine/messages/message';
import { quote } from '../../src-shared/translation';
import { refusal } from '../refusal';
import { lineOf, parseJson } from './json';
import { readTextFile } from './text-file';

export const MAX_CASE_MEGABYTES = 50;

/** A self-contained case, and what to call the place that it came from. */
export interface SourcedCase {
  file: string;
  draft: Draft;
}

export interface CaseFile extends SourcedCase {
  text: string;
}

/** Does `work` on a file's case. If the case is refused, its first problem is told with the file, line and field. */
export function withinFile<T>({ file, text }: Pick<CaseFile, 'file' | 'text'>, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [first] = error.problems;
    const { path } = first;
    const problem = quote('problem', first);
    if (!path?.length) throw refusal('problem-in-file', { file, ...problem });
    const [field, line] = [spellPath(path), lineOf(text, path)];
    throw line
      ? refusal('problem-on-line', { file, line, field, ...problem })
      : refusal('problem-in-field', { file, field, ...problem });
  }
}

/** Reads and checks a case. The draft is the file's JSON as given, with `overrides`, and no defaults or `$schema`. */
export function readCaseFile(file: string, overrides: Draft = {}): CaseFile {
  const text = readTextFile(file, MAX_CASE_MEGABYTES);
  const json = parseJson(text, file);
  if (!isDraft(json)) throw refusal('file-not-a-case', { file });
  const caseFile = { file, text, draft: { ...json, ...overrides } };
  withinFile(caseFile, () => parseCase(caseFile.draft));
  // It is for an editor, and means nothing away from the file's own folder.
  delete caseFile.draft.$schema;
  return caseFile;
}
