import type { Picture } from '../../src-engine/input/fields';
import type { Wording } from '../../src-shared/translation';
import type { Fact, Signing } from './blocks';
import type { ReportInput } from './input';

export interface Cover {
  organisation: string;
  logo?: Picture;
  title: string;
  aircraft: string;
  facts: Fact[];
  signing: Signing;
}

/** The cover, and what is printed in the margins of every page. */
export interface Identity {
  title: string;
  cover: Cover;
  /** Empty where there is none. */
  marking: string;
  /** At the top of each page after the cover, facing the chapter's name. */
  header: string;
  footer: string;
  /** That the report is a draft, or its fingerprint. */
  standing: string;
  /** The stamp at the head of each page; `null` once the report is issued. */
  draft: string | null;
}

const oneLine = (text = ''): string => text.replace(/\s+/g, ' ').trim();

/** In UTC, so that the report is the same wherever it is made again. */
function madeAt({ createdAt }: ReportInput): { date: string; time: string } {
  const stamp = new Date(createdAt).toISOString();
  return { date: stamp.slice(0, 10), time: stamp.slice(11, 16) };
}

function coverOf(input: ReportInput, { t }: Wording): Cover {
  const { settings, issue, versions } = input;
  const own = settings.report ?? {};
  const standing: Fact[] = issue
    ? [
        [t('document.cover.status'), t('document.cover.issued', { name: oneLine(issue.issuedBy), ...madeAt(input) })],
        [t('document.cover.fingerprint'), issue.fingerprint],
      ]
    : [[t('document.cover.status'), { text: t('document.draftNotice'), strong: true }]];
  return {
    organisation: oneLine(own.organisation),
    logo: own.logo,
    title: oneLine(own.title) || t('report.title'),
    aircraft: oneLine(settings.aircraftType) || t('report.noAircraftType'),
    facts: [
      [t('document.cover.number'), oneLine(own.number) || '–'],
      [t('document.cover.revision'), oneLine(own.revision) || '–'],
      [t('report.date'), own.date ?? madeAt(input).date],
      [t('report.computedWith'), t('report.versions', versions)],
      ...standing,
    ],
    signing: {
      titles: ['', t('document.cover.person'), t('document.cover.signature'), t('report.date')],
      rows: (['prepared', 'checked', 'approved'] as const).map((duty) => [
        t(`document.cover.${duty}`),
        { text: oneLine(own[duty]?.name), note: oneLine(own[duty]?.role) },
      ]),
    },
  };
}

export function identityOf(input: ReportInput, wording: Wording): Identity {
  const { t } = wording;
  const { issue, versions, settings } = input;
  const cover = coverOf(input, wording);
  const [number, revision] = [settings.report?.number, settings.report?.revision].map((text) => oneLine(text));
  return {
    title: `${cover.title}: ${cover.aircraft}`,
    cover,
    marking: oneLine(settings.report?.marking),
    header: [number, revision && t('document.revision', { revision }), cover.aircraft].filter(Boolean).join(' · '),
    footer: t('report.footer', {
      versions: t('report.versions', versions),
      date: t('report.timestamp', madeAt(input)),
    }),
    standing: issue ? t('document.fingerprint', { fingerprint: issue.fingerprint }) : t('document.draftNotice'),
    draft: issue ? null : t('document.draft'),
  };
}
