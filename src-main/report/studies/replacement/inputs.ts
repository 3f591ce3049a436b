import { valueAt, type Draft } from '../../../../src-engine/input/draft';
import { parse } from '../../../../src-engine/input/validation';
import type { FieldPath } from '../../../../src-engine/messages/message';
import { replacementPictures } from '../../../../src-engine/studies/replacement/pictures';
import { lifeSchema } from '../../../../src-engine/studies/replacement/schema';
import { groupChart } from '../../../../src-shared/charts/replacement';
import { inputUnit } from '../../../../src-shared/fields/units';
import { inputGroups, numbersOf } from '../../../../src-shared/studies/replacement';
import type { Wording } from '../../../../src-shared/translation';
import { heading, paragraphs, type Block, type Fact } from '../../blocks';
import { sideFigure } from '../../figures';
import { amount } from '../../input-sheet';
import { sourceFacts } from '../../sources';

function numberFacts(input: Draft, path: FieldPath, wording: Wording): Fact[] {
  const value = valueAt(input, path);
  if (typeof value !== 'number') return [];
  return [[wording.fieldName(path), amount(value, inputUnit(input, path, wording), wording)]];
}

export function replacementInputBlocks(input: Draft, wording: Wording): Block[] {
  const { t } = wording;
  const { type, source = {} } = parse(lifeSchema, input.life);
  const pictures = replacementPictures(input);
  const groups = inputGroups.flatMap((group): Block[] => {
    const numbers = numbersOf(group, type).flatMap((place) => numberFacts(input, place, wording));
    if (numbers.length === 0) return [];
    const isLife = group === 'life';
    const rows: Fact[] = isLife
      ? [[t('fields.type'), t(`replacement.lives.${type}`)], ...numbers, ...sourceFacts(source, wording)]
      : numbers;
    const facts: Block = { type: 'facts', rows };
    const draw = groupChart(group, pictures, isLife ? source.status : undefined);
    return [
      heading(3, t(`replacement.rows.${group}.title`)),
      draw ? { type: 'beside', left: [facts], right: [sideFigure(draw, wording)] } : facts,
      ...(isLife ? paragraphs(source.note) : []),
    ];
  });
  return [heading(2, t('replacement.report.inputs')), ...groups];
}
