import type { Kind, ResultOf, SummaryOf } from '../../src-engine/analyses';
import type { Wording } from '../translation';
import { fleetProgrammeStudy } from './fleet-programme';
import { parisStudy } from './paris-life';
import { replacementStudy } from './replacement';
import type { Study } from './study';

const studies = {
  'paris-life': parisStudy,
  fleet: fleetProgrammeStudy,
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
