import type { Judgement } from '../../src-engine/risk/result';
import { choiceText } from '../fields/choices';
import { entryTitle } from '../fields/entries';
import { unitText } from '../fields/units';
import { caseTitle } from '../project/case-title';
import type { Cell } from '../results/cells';
import type { Wording } from '../translation';
import { firstCrossing } from '../results/verdict';
import type { WordedTable } from '../results/worded-table';
import type { BriefValue, FieldChange, RecordChange } from './changes';
import { changeText, correctionLines, quantityName } from './correction-text';
import { TOLERANCE, type Difference, type IssuedReport, type Verification } from './issued';

/** "Report 12/26, revision B". */
export function issuedTitle(
  { id, number, revision }: Pick<IssuedReport, 'id' | 'number' | 'revision'>,
  { t }: Wording,
): string {
  const name = number ? t('issuing.numbered', { number }) : t('issuing.unnumbered', { id });
  return revision ? t('issuing.revised', { name, revision }) : name;
}

export function subjectTitle({ subject }: RecordChange, wording: Wording): string {
  if (subject.type === 'case') return caseTitle(subject.stored, wording);
  return subject.type === 'dataset' ? wording.t('history.dataset', subject) : wording.t('history.settings');
}

function valueText(value: BriefValue, field: string, unit: string | undefined, wording: Wording): string {
  const { t, format } = wording;
  if (value === null || value === '') return t('history.none');
  if (typeof value === 'number') return unit ? t('report.amount', { value, unit }) : format.exact(value);
  if (typeof value === 'object') return 'rows' in value ? t('history.rows', { count: value.rows }) : t('history.own');
  return choiceText(field, value, wording);
}

/** "Service life: 5,000 h → 6,000 h". */
export function fieldChangeText({ entry, path, unit, units, before, after }: FieldChange, wording: Wording): string {
  const { t } = wording;
  const [from, to] = [before, after].map((value, i) =>
    valueText(value, String(path.at(-1)), unitText(unit, units?.[i] ?? undefined, wording), wording),
  );
  if (!entry) return t('history.fieldChange', { field: wording.field(path), from, to });
  const title = entryTitle(entry, wording);
  if (path.length === 0) return t(after ? 'entryFates.added' : 'entryFates.removed', { entry: title });
  const name = path.length === 1 ? wording.fieldName([entry.list, ...path]) : wording.field(path);
  return t('history.fieldChange', { field: `${title}, ${name}`, from, to });
}

/** One line of how far the risk moved. `null` stands where there is no result. */
export function riskMoveCells(before: Judgement | null, after: Judgement | null, { t, format }: Wording): string[] {
  const cells = (judgement: Judgement | null): string[] => {
    if (!judgement) return Array<string>(5).fill(t('history.none'));
    const { lambda, cumulative, sfpof } = judgement.verdict;
    const crossing = firstCrossing(judgement);
    return [
      ...[lambda, cumulative, sfpof].map(({ value }) => format.risk(value)),
      crossing ? format.hours(crossing.time) : t('verdict.notReached'),
      lambda.level,
    ];
  };
  const later = cells(after);
  return cells(before).map((from, i) => (from === later[i] ? from : t('history.move', { from, to: later[i] })));
}

/** A report is `corrected` where it is intact, and fails only by numbers that an earlier engine got wrong. */
export function outcomeOf({ passed, results }: Verification): 'passed' | 'corrected' | 'failed' {
  if (passed) return 'passed';
  const differing = results.filter(({ agreement }) => agreement === 'different');
  return differing.length > 0 && differing.every(({ corrected }) => corrected) ? 'corrected' : 'failed';
}

/** What a verification found, the conclusion first. */
export function verificationLines(verification: Verification, wording: Wording): string[] {
  const { report, engineVersion, alterations, results } = verification;
  const { t, say } = wording;
  const sameEngine = engineVersion === report.engineVersion;
  const kinds = results.map(({ agreement, corrected }) => {
    if (corrected) return 'corrected';
    return agreement === 'withinTolerance' && !sameEngine ? 'withinAccuracy' : agreement;
  });
  const tally = (['identical', 'withinTolerance', 'withinAccuracy', 'corrected', 'different'] as const).flatMap(
    (kind) => {
      const total = kinds.filter((each) => each === kind).length;
      return total > 0 ? t(`issuing.tally.${kind}`, { total, tolerance: TOLERANCE }) : [];
    },
  );
  const outcome = outcomeOf(verification);
  return [
    t(`issuing.${outcome}`, { title: issuedTitle(report, wording) }),
    ...(alterations.length > 0 ? alterations.map(say) : [t('issuing.intact')]),
    ...(sameEngine ? [] : [t('issuing.otherEngine', { issued: report.engineVersion, present: engineVersion })]),
    ...(results.length > 0 ? tally : [t('issuing.notRecomputed')]),
    ...results.flatMap(({ title, problems }) =>
      problems.map((problem) => t('issuing.uncomputable', { title, problem: say(problem) })),
    ),
    ...correctionLines(results, wording),
    ...(outcome === 'corrected' ? [t('issuing.correction.advice')] : []),
  ];
}

export function differenceTable({ results }: Verification, wording: Wording): WordedTable {
  const { t, cell } = wording;
  const shown = (value: Difference['issued'], digits: number): Cell =>
    typeof value === 'number' ? cell.number(value, digits) : (value ?? t('history.none'));
  return {
    title: t('issuing.differences'),
    columns: (['case', 'quantity', 'issued', 'recomputed', 'relative'] as const).map((name) =>
      t(`issuing.columns.${name}`),
    ),
    rows: results.flatMap(({ title, differences, corrected }) =>
      differences.map((difference) => [
        title,
        quantityName(difference, wording),
        shown(difference.issued, corrected ? 5 : 10),
        shown(difference.recomputed, corrected ? 5 : 10),
        changeText(difference, wording),
      ]),
    ),
  };
}
