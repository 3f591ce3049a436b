import type { Draft } from '../../src-engine/input/draft';
import type { ResultCheck } from '../../src-shared/issuing/issued';
import { wordingFor } from '../../src-shared/translation';
import type { ReportInput } from '../report/input';
import { versions } from '../versions';
import { ACCURACY, compareAcrossEngines } from './corrections';
import { compareResults, type Comparison } from './differences';
import { compareFleetsAcrossEngines } from './fleet-checks';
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
  const check = <Result>(
    heading: Pick<ResultCheck, 'title' | 'problems'>,
    was: Result | null | undefined,
    is: Result | null | undefined,
    acrossEngines: (issued: Result, present: Result) => Comparison,
  ): ResultCheck => {
    if (age === 0 || !was || !is || heading.problems.length > 0) return { ...heading, ...compareResults(was, is) };
    const comparison = acrossEngines(was, is);
    return { ...heading, ...comparison, corrected: age > 0 && comparison.agreement === 'different' };
  };
  const within =
    (tolerance: number) =>
    (was: unknown, is: unknown): Comparison =>
      compareAcrossEngines(was, is, tolerance);

  const entries = new Map(printedCases(fresh).map((entry) => [entry.stored.id, entry]));
  const issued = new Map(record.results.map((result) => [result.id, result]));
  const checks = [...new Set([...issued.keys(), ...entries.keys()])].map((id): ResultCheck => {
    const entry = entries.get(id);
    const [before, after] = [issued.get(id), entry && frozenResult(entry, fresh)];
    const [was, is] = [before, after].map((each) => each?.result && { ...each.result, outlook: each.fleet });
    const problems = entry ? problemsIn(entry).slice(0, 1) : [];
    const checked = check(
      { title: (before ?? after)?.title ?? id, problems },
      was,
      is,
      within(toleranceOf(record, id)),
    );
    // Nothing stale can be issued, so these fits have been corrected since.
    const correctedFits = age > 0 ? (entry?.outdated ?? []).map(({ fitName }) => fitName) : [];
    return correctedFits.length > 0 ? { ...checked, agreement: 'different', corrected: true, correctedFits } : checked;
  });
  const { t } = wordingFor(record.language);
  const titled = (title: string): Pick<ResultCheck, 'title' | 'problems'> => ({ title, problems: [] });
  if (record.aircraft?.total ?? fresh.aircraft?.total) {
    checks.push(check(titled(t('issuing.total')), record.aircraft, fresh.aircraft, within(toleranceOf(record))));
  }
  const [was, is] = [record.fleet, fresh.fleet];
  if (was ?? is) checks.push(check(titled(t('logRecord.state')), was?.state, is?.state, compareFleetsAcrossEngines));
  if (was?.forecast ?? is?.forecast) {
    checks.push(check(titled(t('logRecord.forecast')), was?.forecast, is?.forecast, within(ACCURACY.tracked)));
  }
  return checks;
}
