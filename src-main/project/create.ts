import { parse } from 'node:path';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { exampleAircraftType, exampleCases, exampleDescription } from '../example';
import type { SourcedCase } from '../import/case-file';
import { additionOf } from './add-cases';
import { ProjectStore } from './store';

function create(path: string, aircraftType: string, description: string, cases: SourcedCase[]): void {
  const store = ProjectStore.inMemory({ aircraftType, description, criteria: defaultCriteria });
  try {
    store.edit(additionOf(cases, store.project));
    store.saveCopy(path, { replace: false });
  } finally {
    store.close();
  }
}

/** Makes an empty project, whose aircraft type is at first the file's name. It never replaces a file. */
export function createProject(path: string): void {
  create(path, parse(path).name.slice(0, 200), '', []);
}

/** Makes a copy of the example. It never replaces a file. */
export function createExample(path: string): void {
  const cases = exampleCases.map((draft) => ({ file: path, draft }));
  create(path, exampleAircraftType, exampleDescription, cases);
}
