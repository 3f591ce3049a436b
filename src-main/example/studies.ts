import type { Draft } from '../../src-engine/input/draft';
import { exampleFleetStudy } from './fleet';
import { exampleReplacement } from './replacement';

export const exampleStudies: Draft[] = [exampleFleetStudy, exampleReplacement];
