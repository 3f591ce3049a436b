// What `import … from 'longeron'` gives. Each name here is promised to analysts' scripts: add, but never take away.
// Nothing that it loads may load SQLite or Typst, so that it runs on any Node that package.json allows.
import * as version from '../../src-engine/version';

export { InputError, type Message } from '../../src-engine/messages/message';
export type { ReadOptions, Table } from '../../src-shared/importing/tables';
export { checkCase, readCase, runCase, type Case, type Kind, type Result } from './cases';
export { fitTable, readTable, type FitSettings } from './tables';

/** The same case gives the same result for as long as this stays the same. */
export const ENGINE_VERSION: string = version.ENGINE_VERSION;
