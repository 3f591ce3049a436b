import type { Draft } from '../../src-engine/input/draft';
import type { ResultCheck } from '../../src-shared/issuing/issued';
import { wordingFor } from '../../src-shared/translation';
import type { ReportInput } from '../report/input';
import { versions } from '../versions';
import { ACCURACY, compareAcrossEngines } from './corrections';
import { compareResults } from './differences';
import { frozenResult, printedCases, problemsIn } from './printed-results';
import type { FrozenRecord } from './record';

const scatters = ({ growthScatter, growthUncertainty }: Draft): boolean =>
  [growthScatter, growthUncertainty].some(Boolean);

/** How closely two engines must agree on a case's result, or with no case on the aircraft's total. */
function toleranceOf({ project: { cases } }: FrozenRecord, id?: string): number {
  const draft = id !== undefined && Object.hasOwn(cases, id) ? cases[id].draft : null;
  if (draft && draft.kind !== 'tail-numbers') {
    if (scatters(draft)) return ACCURACY.scattered;
    return draft.plan ? ACCURACY.derived : ACCURACY.own;
  }
  return Object.values(cases).some((each) => scatters(each.draft)) ? ACCURACY.scattered : ACCURACY.derived;
}

/** Holds each frozen result against the fresh one: strictly, unless another version of the engine issued it. */
export function checksOf(record: FrozenRecord, fresh: ReportInput): ResultCheck[] {
  const age = versions.engine.localeCompare(record.versions.engine, 'en', { numeric: true });
  const check = (
    heading: Pick<ResultCheck, 'title' | 'problems'>,
    was: unknown,
    is: unknown,
    id?: string,
  ): ResultCheck => {
    if (age === 0 || !was || !is || heading.problems.length > 0) return { ...heading, ...compareResults(was, is) };
    const comparison = compareAcrossEngines(was, is, toleranceOf(record, id));
    return { ...heading, ...comparison, corrected: age > 0 && comparison.agreement === 'different' };
  };

  const entries = new Map(printedCases(fresh).map((entry) => [entry.stored.id, entry]));
  const issued = new Map(record.results.map((result) => [result.id, result]));
  const checks = [...new Set([...issued.keys(), ...entries.keys()])].map((id): ResultCheck => {
    const entry = entries.get(id);
    const [before, after] = [issued.get(id), entry && frozenResult(entry, fresh)];
    const [was, is] = [before, after].map((each) => each?.result && { ...each.result, outlook: each.fleet });
    const problems = entry ? problemsIn(entry).slice(0, 1) : [];
    const checked = check({ title: (before ?? after)?.title ?? id, problems }, was, is, id);
    // Nothing stale can be issued, so these fits have been corrected since.
    const correctedFits = age > 0 ? (entry?.outdated ?? []).map(({ fitName }) => fitName) : [];
    return correctedFits.length > 0 ? { ...checked, agreement: 'different', corrected: true, correctedFits } : checked;
  });
  if (!record.aircraft?.total && !fresh.aircraft?.total) return checks;
  const title = wordingFor(record.language).t('issuing.total');
  return [...checks, check({ title, problems: [] }, record.aircraft, fresh.aircraft)];
}
