import type { Draft } from '../../src-engine/input/draft';
import { exampleFleetStudy } from './fleet';

export const exampleStudies: Draft[] = [exampleFleetStudy];
