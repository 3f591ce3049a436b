import type { Draft } from '../../../src-engine/input/draft';
import { exampleFleetStudy } from './fleet-programme';
import { exampleParisStudy } from './paris-life';
import { exampleReplacement } from './replacement';

export const exampleStudies: Draft[] = [exampleParisStudy, exampleFleetStudy, exampleReplacement];
