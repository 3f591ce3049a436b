import type { Draft } from '../../../src-engine/input/draft';
import { exampleFleetProgramme } from './fleet-programme';
import { exampleParisStudy } from './paris-life';
import { exampleReplacement } from './replacement';

export const exampleStudies: Draft[] = [exampleParisStudy, exampleFleetProgramme, exampleReplacement];
