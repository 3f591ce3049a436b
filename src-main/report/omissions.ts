import type { Kind } from '../../src-engine/analyses';
import type { SupplementName } from '../../src-engine/risk/supplements';
import { caseTitle } from '../../src-shared/project/case-title';
import { reportParts, type ReportPart } from '../../src-shared/project/report-settings';
import type { Wording } from '../../src-shared/translation';
import { heading, leadIn, paragraphs, type Block } from './blocks';
import type { ReportCase } from './input';

/** The part that holds all the cases of a kind. */
const KIND_PARTS: Record<Kind, ReportPart | null> = {
  risk: null,
  path: 'paths',
  fit: 'fits',
  'tail-numbers': 'fleet',
  tracking: 'fleet',
  'paris-life': 'studies',
  fleet: 'studies',
  replacement: 'studies',
};

/** The part that holds each supplement of a control point. */
export const SUPPLEMENT_PARTS: Record<SupplementName, ReportPart> = {
  planOptions: 'plans',
  latestModifications: 'plans',
  damageTolerance: 'plans',
  crackSizes: 'crackSizes',
  sensitivity: 'sensitivity',
  check: 'check',
};

export function isOfOmittedPart({ input }: ReportCase, omitted: ReportPart[]): boolean {
  return Object.entries(KIND_PARTS).some(([kind, part]) => kind === input.kind && part && omitted.includes(part));
}

function kept(blocks: Block[], omitted: ReportPart[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.type === 'optional') return omitted.includes(block.part) ? [] : kept(block.blocks, omitted);
    if (!omitted.includes('charts')) return block;
    if (block.type === 'beside') return kept([...block.left, ...block.right], omitted);
    return block.type === 'figure' ? [] : block;
  });
}

/** The blocks without the omitted parts, and without any heading that is then left with nothing under it. */
export function withoutParts(blocks: Block[], omitted: ReportPart[]): Block[] {
  return kept(blocks, omitted).reduceRight<Block[]>((rest, block) => {
    const next = rest.at(0);
    const bare = block.type === 'heading' && (!next || (next.type === 'heading' && next.level <= block.level));
    return bare ? rest : [block, ...rest];
  }, []);
}

/** Tells the reviewer all that the analyst left out. */
export function omissionBlocks(parts: ReportPart[], cases: ReportCase[], wording: Wording): Block[] {
  const { t } = wording;
  const list = (lead: string, names: string[]): Block[] =>
    names.length > 0 ? [leadIn(lead), { type: 'list', items: names.map((name) => ['–', name]) }] : [];
  const blocks = [
    ...list(
      t('document.omitted.parts'),
      reportParts.filter((part) => parts.includes(part)).map((part) => t(`document.parts.${part}`)),
    ),
    ...list(
      t('document.omitted.cases'),
      cases.map(({ stored }) => caseTitle(stored, wording)),
    ),
  ];
  return [
    heading(2, t('document.omitted.title')),
    ...(blocks.length > 0 ? blocks : paragraphs(t('document.omitted.nothing'))),
  ];
}
