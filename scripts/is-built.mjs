// Succeeds if dist/ is newer than everything that goes into it, so that `npm start` builds only when it must.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const folders = ['src-engine', 'src-shared', 'src-main', 'src-renderer', 'packaging', 'docs', 'examples'];
const outputs = ['dist/node/cli.cjs', 'dist/node/preload.cjs', 'dist/window/index.html'];

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesOf = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

const builtAt = Math.min(...outputs.map(changedAt));
const sources = ['package-lock.json', 'vite.config.mts', ...folders.flatMap(filesOf)];
process.exitCode = sources.every((path) => changedAt(path) <= builtAt) ? 0 : 1;
