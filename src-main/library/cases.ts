import { z } from 'zod';
import * as engine from '../../src-engine/analyses';
import { parse } from '../../src-engine/input/validation';
import { labelsOf, type CaseLabels } from '../../src-shared/project/case-labels';
import { readCaseFile, withinFile } from '../import/case-file';

/** What can be computed. */
export type Kind = engine.Kind;

/** What a case file holds: `Case<'risk'>`, or with no kind a case of any. */
export type Case<K extends Kind = Kind> = { [Each in Kind]: engine.CaseOf<Each> }[K];

/** What `longeron run --json` prints: `Result<'risk'>`, or with no kind a result of any. */
export type Result<K extends Kind = Kind> = { [Each in Kind]: CaseLabels & engine.ResultOf<Each> }[K];

/**
 * Checks a case without computing it, and gives it back typed. With `kind`, a case of another kind is refused.
 * @throws {InputError} with each problem that it finds.
 */
export function checkCase(input: unknown): Case;
export function checkCase<K extends Kind>(input: unknown, kind: K): Case<K>;
export function checkCase(input: unknown, kind?: Kind): Case {
  if (kind) parse(z.looseObject({ kind: z.literal(kind) }), input);
  return engine.parseCase(input);
}

/**
 * Reads and checks a case file. With `kind`, a case of another kind is refused.
 * @throws {InputError} with the file, line and field of the first problem.
 */
export function readCase(file: string): Case;
export function readCase<K extends Kind>(file: string, kind: K): Case<K>;
export function readCase(file: string, kind?: Kind): Case {
  const caseFile = readCaseFile(file);
  return withinFile(caseFile, () => (kind ? checkCase(caseFile.draft, kind) : checkCase(caseFile.draft)));
}

/**
 * Checks and computes a case, with each supplement that it asks for, as `longeron run --json` does.
 * @throws {InputError} if the case is not valid, or cannot be computed as it stands.
 */
export function runCase<K extends Kind>(input: { kind: K } & Case<K>): Result<K> {
  const result = engine.runCase(input);
  // By way of the command's own text, so that the caller may change the result: it shares no part with our defaults.
  return JSON.parse(JSON.stringify({ ...labelsOf(input), ...result })) as Result<K>;
}
