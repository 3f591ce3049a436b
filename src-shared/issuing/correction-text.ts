import { spellPath } from '../../src-engine/messages/message';
import type { Wording } from '../translation';
import type { Difference, ResultCheck } from './issued';

const quantities = ['lambda', 'sfpof', 'cumulative'] as const;

/** What a differing value is, in words where it is one that the report leads with. */
export function quantityName({ path, subject }: Difference, wording: Wording): string {
  const { t } = wording;
  const [field, , last] = path.filter((step) => step !== 'total');
  const known = quantities.find((name) => path.includes(name) || subject === name);
  const quantity = known && t(`symbols.${known}`);
  if (quantity && field === 'verdict') {
    if (last !== 'value') return t('issuing.names.rating', { quantity });
    return t(known === 'cumulative' ? 'issuing.names.final' : 'issuing.names.peak', { quantity });
  }
  if (quantity && field === 'crossings') return t('issuing.names.crossing', { quantity });
  if (quantity && typeof subject === 'number') return t('issuing.names.at', { quantity, time: subject });
  if (field === 'parameters' && last === 'value' && subject) return t('issuing.names.parameter', { name: subject });
  if (field === 'inspections' && (last === 'found' || last === 'sfpofAfter')) {
    return t(`issuing.names.${last}`, { number: Number(path[1]) + 1 });
  }
  if ((field === 'geometry' || field === 'growth') && typeof last === 'number') {
    return t(`issuing.names.${field}`, { row: last + 1 });
  }
  if (field === 'outlook' || field === 'aircraft' || field === 'years') {
    const name = path.at(-1);
    if (quantity && subject) return t('issuing.quantityAt', { quantity, place: subject });
    if (name === 'hours' && subject) return t('issuing.names.due', { tail: subject });
    if (name === 'failures' || name === 'findings')
      return t(`issuing.names.${name}`, { year: Number(path[path.indexOf('years') + 1]) + 1 });
  }
  const place = spellPath(path) || t('issuing.wholeResult');
  return quantity ? t('issuing.quantityAt', { quantity, place }) : place;
}

/** "−67.6 %, less risk". */
export function changeText({ issued, recomputed, towards }: Difference, { t, format }: Wording): string {
  const share =
    typeof issued === 'number' && typeof recomputed === 'number' && (recomputed - issued) / Math.abs(issued);
  const size = share && Number.isFinite(share) ? [`${share > 0 ? '+' : '−'}${format.percent(Math.abs(share))}`] : [];
  return [...size, ...(towards ? [t(`issuing.towards.${towards}`)] : [])].join(', ') || t('history.none');
}

/** One sentence for each corrected result, by its most telling value, and by one towards more risk if that is not. */
export function correctionLines(checks: ResultCheck[], wording: Wording): string[] {
  const { t, format } = wording;
  const shown = (value: Difference['issued']): string =>
    typeof value === 'number' ? format.number(value, 4) : (value ?? t('history.none'));
  const worded = (each: Difference): string =>
    t('issuing.correction.value', {
      quantity: quantityName(each, wording),
      from: shown(each.issued),
      to: shown(each.recomputed),
      change: changeText(each, wording),
    });
  return checks
    .filter(({ corrected }) => corrected)
    .map(({ title, differences, correctedFits = [] }) => {
      const told = new Set([differences.at(0), differences.find(({ towards }) => towards === 'more')]);
      const values = [
        ...[...told].flatMap((each) => (each ? worded(each) : [])),
        ...correctedFits.map((fit) => t('issuing.correction.fit', { fit })),
      ];
      return t('issuing.correction.line', { title, values: values.join('; ') });
    });
}

/** In a few words, how the results of another engine stand with the present one. */
export function correctionStatus(checks: ResultCheck[], { t }: Wording): string {
  const differing = checks.filter(({ agreement }) => agreement === 'different');
  if (differing.length === 0) return t('issuing.correction.holds');
  if (!differing.every(({ corrected }) => corrected)) return t('issuing.correction.unconfirmed');
  const worse = differing.some(({ differences }) => differences.some(({ towards }) => towards === 'more'));
  return t(worse ? 'issuing.correction.worse' : 'issuing.correction.count', { total: differing.length });
}
