import type { LifePart } from '../../src-shared/project/take-fit';

/** By a new fit's id, the section and the part of it that the fit was begun from, until its values are first taken. */
export const begunFrom = new Map<string, { caseId: string; part?: LifePart }>();
