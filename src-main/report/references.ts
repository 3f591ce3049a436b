import type { Wording } from '../../src-shared/translation';
import type { Chapter } from './blocks';

/** Each as it names itself, in its own language. The texts of the method cite them by their places here. */
const REFERENCES = [
  [
    'longeron',
    'Woch M. Reliability analysis of the PZL-130 Orlik TC-II aircraft structural component under real operating conditions.',
  ],
  ['wingSpar', 'Woch M., Kurdelski M., Matyjewski M. Niezawodność w punktach struktury nośnej statków powietrznych.'],
  [
    'paris',
    'Tomaszek H., Żurek J., Jasztal M. Zarys metody oceny trwałości zmęczeniowej wybranych elementów konstrukcji lotniczych w warunkach eksploatacyjnego widma obciążenia dla wzoru Parisa o wykładniku m\u00a0≠\u00a02.',
  ],
  [
    'fleet',
    'Tretjakovs S. Gaisa kuģu parka drošums un gaisa kuģa aizstāšanas problēma. Promocijas darba kopsavilkums. Rīga: RTU Izdevniecība, 2016.',
  ],
  ['levels', 'MIL-STD-882. System Safety.'],
  ['pod', 'MIL-HDBK-1823A. Nondestructive Evaluation System Reliability Assessment.'],
  ['rainflow', 'ASTM E1049. Standard Practices for Cycle Counting in Fatigue Analysis.'],
] as const;

export function referenceChapter({ t }: Wording): Chapter {
  return {
    title: t('document.references.title'),
    label: 'none',
    blocks: [
      {
        type: 'list',
        items: REFERENCES.map(([name, text], i) => [`[${i + 1}]`, { text, note: t(`document.references.${name}`) }]),
      },
    ],
  };
}
