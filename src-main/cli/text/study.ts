import type { ResultOf } from '../../../src-engine/analyses';
import type { Draft } from '../../../src-engine/input/draft';
import { conclusionOf, type StudyKind } from '../../../src-shared/studies/kinds';
import { fleetProgrammeParagraphs } from './studies/fleet-programme';
import { parisParagraphs } from './studies/paris-life';
import { replacementParagraphs } from './studies/replacement';
import { unmeasuredLines } from './statuses';
import { wording } from '../terminal';

/** The paragraphs and tables that follow each kind's conclusion. */
const details: { [K in StudyKind]: (result: ResultOf<K>, input: Draft) => string[] } = {
  'paris-life': parisParagraphs,
  fleet: fleetProgrammeParagraphs,
  replacement: replacementParagraphs,
};

function detailsOf<K extends StudyKind>(kind: K, result: ResultOf<K>, input: Draft): string[] {
  return details[kind](result, input);
}

/** A study's result for reading. */
export function studyText(title: string, input: Draft, result: ResultOf<StudyKind>): string {
  return [
    `${title}\n${conclusionOf(result, wording)}`,
    ...detailsOf(result.kind, result, input),
    ...unmeasuredLines(input),
  ].join('\n\n');
}
