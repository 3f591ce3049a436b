import type { Wording } from '../../src-shared/translation';
import type { Block, Chapter } from './blocks';

/** The chapters with the numbers written into their titles, their sections' headings and their captions. */
export function numbered(chapters: Chapter[], { t }: Wording): Chapter[] {
  const counts = { chapter: 0, appendix: 0, table: 0, figure: 0 };
  const captionOf = (series: 'table' | 'figure', caption: string): string =>
    `${t(`report.${series}`)} ${++counts[series]}: ${caption.replace(/\.?$/, '.')}`;

  const numberBlocks = (blocks: Block[], mark: string): Block[] => {
    let sections = 0;
    return blocks.map((block) => {
      if (block.type === 'heading' && block.level === 2)
        return { ...block, text: `${mark}.${++sections}  ${block.text}` };
      if (block.type === 'pairs' || !('caption' in block) || !block.caption) return block;
      return { ...block, caption: captionOf(block.type === 'table' ? 'table' : 'figure', block.caption) };
    });
  };

  return chapters.map((chapter) => {
    const { label, title, blocks } = chapter;
    if (label === 'none') return { ...chapter, blocks: numberBlocks(blocks, '') };
    const mark = label ? String.fromCharCode('A'.charCodeAt(0) + counts.appendix++) : String(++counts.chapter);
    const full = label ? t('document.appendix', { letter: mark, title }) : `${mark}  ${title}`;
    return { ...chapter, title: full, blocks: numberBlocks(blocks, mark) };
  });
}
