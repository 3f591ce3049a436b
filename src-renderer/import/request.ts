import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { Purpose } from '../../src-shared/importing/column-guesses';
import type { ReadOptions } from '../../src-shared/importing/tables';

/** What the import dialog is opened for. */
export interface ImportRequest {
  /** By default, the analyst says what the table is. */
  purpose?: Purpose;
  /** What the analyst may say that it is. The first stands where the headers suggest none of them. By default, anything. */
  among?: Purpose[];
  /** Those that an input is converted to. */
  units: Units;
  /** The input or the records that the table takes the place of. Without any, it becomes a dataset, and needs a name. */
  replaces?: Draft;
  /** A section is on show, and may take an input in place of a new dataset. */
  besideSection?: boolean;
}

/** What the analyst has confirmed. Nothing in the project has changed yet. */
export interface Imported {
  purpose: Purpose;
  /** The input, or the reference to the records, with its source. */
  draft: Draft;
  /** The new dataset's name. Absent where the table goes into what is there. */
  name?: string;
  /** The columns and units of the fit to make. */
  fit?: Draft;
  /** What was settled of a log's file, which goes on to a dialog of its own. */
  options?: ReadOptions;
}
