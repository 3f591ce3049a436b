import type { Wording } from '../../src-shared/translation';
import type { Chapter } from './blocks';
import type { ReportCase } from './input';

/** Each as it names itself, in its own language. The texts of the method cite the first two, which are listed together, by their places. */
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
  ['levels', 'MIL-STD-882E. Department of Defense Standard Practice: System Safety. 2012.'],
  ['pod', 'MIL-HDBK-1823A. Nondestructive Evaluation System Reliability Assessment.'],
  ['rainflow', 'ASTM E1049. Standard Practices for Cycle Counting in Fatigue Analysis.'],
] as const;

type Reference = (typeof REFERENCES)[number][0];

/** By a case's kind, or by a fit's model. */
const USED_BY: Partial<Record<string, Reference[]>> = {
  risk: ['longeron', 'wingSpar', 'levels'],
  'paris-life': ['paris'],
  fleet: ['fleet'],
  replacement: ['fleet'],
  'pod-signal': ['pod'],
  'growth-curve': ['rainflow'],
};

function usedBy({ input: { kind, model }, result }: ReportCase): Reference[] {
  const key = kind === 'fit' ? model : kind;
  return (result && typeof key === 'string' && USED_BY[key]) || [];
}

/** The sources that the cases' results rest on; no chapter if there are none. */
export function referenceChapters(cases: ReportCase[], { t }: Wording): Chapter[] {
  const used = new Set(cases.flatMap(usedBy));
  const listed = REFERENCES.filter(([name]) => used.has(name));
  if (listed.length === 0) return [];
  return [
    {
      title: t('document.references.title'),
      label: 'none',
      blocks: [
        {
          type: 'list',
          items: listed.map(([name, text], i) => [`[${i + 1}]`, { text, note: t(`document.references.${name}`) }]),
        },
      ],
    },
  ];
}
