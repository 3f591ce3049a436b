import type { Source } from '../../src-engine/input/fields';
import { fileText } from '../../src-shared/results/fit';
import type { Wording } from '../../src-shared/translation';
import type { Fact } from './blocks';

/** Enough of a hash to tell two files apart, where the whole would not fit beside a chart. */
const SHORT_HASH = 16;

/** "Toughness of the spar", with what has become of the tie to that fit. */
export function fitFact({ name, cut, outdated }: NonNullable<Source['fit']>, { t }: Wording): Fact {
  const fate = cut ?? (outdated ? 'outdated' : undefined);
  return [t('report.inputs.fit'), { text: name, ...(fate && { note: t(`report.inputs.fates.${fate}`) }) }];
}

/** The source's note is not among these: it may be too long to stand beside a chart. */
export function sourceFacts(source: Source, wording: Wording, hash: 'short' | 'whole' = 'short'): Fact[] {
  const { t } = wording;
  const { dataset, status, note, file, fit } = source;
  const facts: Fact[] = [];
  if (dataset && dataset !== fit?.name) facts.push([t('report.inputs.dataset'), dataset]);
  if (fit) facts.push(fitFact(fit, wording));
  if (file) {
    const digits = hash === 'whole' ? file.hash : `${file.hash.slice(0, SHORT_HASH)}…`;
    facts.push([t('report.inputs.file'), { text: fileText(file, wording), note: t('report.inputs.hash', { digits }) }]);
  }
  if (status) facts.push([t('report.inputs.status'), { text: t(`statuses.${status}`), strong: true }]);
  if (!note?.trim() && !file && !fit) facts.push([t('fields.source'), t('report.inputs.noSource')]);
  return facts;
}
