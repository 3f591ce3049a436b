import type { Kind, ResultOf, SummaryOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { Wording } from '../translation';
import { fleetStudy } from './fleet';
import { parisStudy } from './paris-life';
import { replacementStudy } from './replacement';

/** What the window, the report and the command line all know of one kind of study. */
export interface Study<K extends Kind> {
  title(wording: Wording): string;
  /** The question that it answers, for the choice of a new study. */
  purpose(wording: Wording): string;
  /** A new study's fields, but for its kind and its name. `units` are those that the project works in. */
  blank(units: Units): Draft;
  /** One plain sentence. A list has only the summary. */
  conclusion(outcome: SummaryOf<K> | ResultOf<K>, wording: Wording): string;
}

const studies = {
  'paris-life': parisStudy,
  fleet: fleetStudy,
  replacement: replacementStudy,
} satisfies { [K in Kind]?: Study<K> };

export type StudyKind = keyof typeof studies;
export const studyKinds = Object.keys(studies) as StudyKind[];

/** Whether a draft, a summary or a result is a study's. */
export function isStudy<Document extends { kind?: unknown }>(
  document: Document,
): document is Document & { kind: StudyKind } {
  return studyKinds.some((kind) => kind === document.kind);
}

/** To be given only outcomes of that kind. */
export function studyOf(kind: StudyKind): Study<StudyKind> {
  return studies[kind];
}

export function conclusionOf(outcome: SummaryOf<StudyKind> | ResultOf<StudyKind>, wording: Wording): string {
  return studyOf(outcome.kind).conclusion(outcome, wording);
}
