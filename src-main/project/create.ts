import { parse } from 'node:path';
import { newProjectCriteria } from '../../src-engine/risk/criteria';
import { exampleAircraftType, exampleDescription } from '../example/control-points';
import { fillWithExample } from '../example/fill';
import { ProjectStore } from './store';

function create(path: string, aircraftType: string, description: string, fill?: (store: ProjectStore) => void): void {
  const store = ProjectStore.inMemory({ aircraftType, description, criteria: newProjectCriteria });
  try {
    fill?.(store);
    store.saveCopy(path, { replace: false });
  } finally {
    store.close();
  }
}

/** Makes an empty project, whose aircraft type is at first the file's name. It never replaces a file. */
export function createProject(path: string): void {
  create(path, parse(path).name.slice(0, 200), '');
}

/** Makes a copy of the example. It never replaces a file. */
export function createExample(path: string): void {
  create(path, exampleAircraftType, exampleDescription, fillWithExample);
}
