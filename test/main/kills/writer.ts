// Edits a project without end, from the given edit on, and prints each edit's number once it is saved.
import { writeSync } from 'node:fs';
import { ProjectStore } from '../../../src-main/project/store';
import { numberedEdit } from './edits';

const [path, first] = process.argv.slice(2);
const store = ProjectStore.open(path);
for (let number = Number(first); ; number++) {
  store.edit(numberedEdit(number));
  writeSync(1, `${number}\n`);
}
