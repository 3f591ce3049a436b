import type { Kind, ResultOf, SummaryOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { Wording } from '../translation';

/** What the window, the report and the command line all know of one kind of study. */
export interface Study<K extends Kind> {
  title(wording: Wording): string;
  /** The question that it answers, for the choice of a new study. */
  purpose(wording: Wording): string;
  /** A new study's fields, but for its kind and its name. `units` are those that the project works in. */
  blank(units: Units): Draft;
  /** One plain sentence. A list has only the summary. */
  conclusion(outcome: SummaryOf<K> | ResultOf<K>, wording: Wording): string;
}
