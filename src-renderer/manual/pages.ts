import type { Language } from '../../src-shared/format';

const byFileName = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, content]) => [path.slice(path.lastIndexOf('/') + 1), content]));

const texts = byFileName(
  import.meta.glob<string>(['../../docs/*.md', '!**/architecture.md'], {
    eager: true,
    query: '?raw',
    import: 'default',
  }),
);
const pictures = byFileName(
  import.meta.glob<string>('../../docs/pictures/first-day-*.png', { eager: true, query: '?url', import: 'default' }),
);
const samples = byFileName(
  import.meta.glob<string>('../../examples/first-day/*.csv', { eager: true, query: '?raw', import: 'default' }),
);

export interface Page {
  /** Its file's name, less the language and `.md`. */
  name: string;
  title: string;
  language: Language;
  text: string;
}

/** The page in this language, where it has a twin in it, and otherwise in English. */
export function pageIn(language: Language, name: string): Page {
  const twin = texts.get(`${name}.${language}.md`);
  const text = twin ?? texts.get(`${name}.md`) ?? '';
  return { name, title: /^# (.+)/.exec(text)?.[1] ?? name, language: twin ? language : 'en', text };
}

const ESSENTIALS = [
  'first-day',
  'life',
  'importing',
  'case-format',
  'project-file',
  'command-line',
  'verification',
  'limits',
];

/** The pages that every analyst needs, in order, and then the rest by title. */
export function contentsIn(language: Language): Record<'essentials' | 'reference', Page[]> {
  const names = [...texts.keys()].flatMap((file) => /^([^.]+)\.md$/.exec(file)?.[1] ?? []);
  return {
    essentials: ESSENTIALS.map((name) => pageIn(language, name)),
    reference: names
      .filter((name) => !ESSENTIALS.includes(name))
      .map((name) => pageIn(language, name))
      .sort((a, b) => a.title.localeCompare(b.title)),
  };
}

export type Target = { page: string; heading?: string } | { sample: string; text: string };

/** Where a link on the page `from` leads, if that is within the manual. */
export function targetOf(href: string, from: string): Target | undefined {
  const [path, heading] = decodeURIComponent(href).split('#');
  const page = path === '' ? from : /^([\w-]+)(\.\w+)?\.md$/.exec(path)?.[1];
  if (page !== undefined) return texts.has(`${page}.md`) ? { page, heading } : undefined;
  const sample = /^\.\.\/examples\/first-day\/(.+)\.csv$/.exec(path)?.[1];
  const text = samples.get(`${sample}.csv`);
  return sample === undefined || text === undefined ? undefined : { sample, text };
}

export const pictureAt = (source: string): string | undefined => pictures.get(source.replace(/^pictures\//, ''));
