import { readFileSync } from 'node:fs';

const blocksOf = (page: string) =>
  [...readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)].map(
    ([, language, text]) => ({ language, text }),
  );

const blocks = blocksOf('library.md');
const extensions = { js: 'mjs', cjs: 'cjs', ts: 'mts' };

/** Each script of docs/library.md, with the output that the page gives for it. */
export const libraryExamples = blocks.flatMap(({ language, text }, i) =>
  language in extensions ? [{ file: `example-${i}.${extensions[language]}`, text, output: blocks[i + 1].text }] : [],
);

/** The files that those scripts read. */
export const exampleData = {
  'splice.json': blocksOf('case-format.md').find(({ language }) => language === 'json').text,
  'toughness.csv': blocks.find(({ language }) => language === 'csv').text,
};
