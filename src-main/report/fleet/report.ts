import { studyReport } from '../studies';

export const fleetReport = studyReport<'fleet'>({ chapter: () => [], method: () => [] });
