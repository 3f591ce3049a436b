import { useState } from 'react';
import type { Json } from '../../../../src-engine/input/draft';
import { useWording } from '../../../state';
import type { Binding } from '../binding';
import { readPaste } from './pasted-text';
import { placeBlock, rowsOf, sameCells, tableOf, type CellPlace, type Placement } from './rows';

/** What became of the latest paste. */
export interface PasteReport {
  lines: string[];
  refused: boolean;
  /** The other way to treat the old rows below it. */
  alternative?: { label: string; choose: () => void };
}

interface Pasting {
  paste(text: string, at: CellPlace): void;
  pasteClipboard(at: CellPlace): Promise<void>;
  /** Shown for as long as the table stays as the paste left it. */
  report: PasteReport | undefined;
}

const MAX_HEADER_SHOWN = 80;

export function usePasting(binding: Binding, width: number, maxRows: number): Pasting {
  const { t, format } = useWording();
  const [latest, setLatest] = useState<{
    table: Json | undefined;
    lines: string[];
    refused: boolean;
    below?: Placement['below'];
  }>();
  const refuse = (line: string): void => setLatest({ table: binding.value, lines: [line], refused: true });

  const paste = (text: string, at: CellPlace): void => {
    const limits = { limit: maxRows, count: width };
    const block = readPaste(text, width, maxRows);
    if (typeof block === 'string' || at.row + block.rows.length > maxRows) {
      refuse(t(`inputs.paste.${typeof block === 'string' ? block : 'tooLong'}`, limits));
      return;
    }

    const { rows, below } = placeBlock(rowsOf(binding.value, width), block.rows, at, width);
    const table = tableOf(rows, width);
    const lines = [
      t('inputs.paste.done', { count: block.rows.length }),
      block.header && t('inputs.paste.header', { header: block.header.slice(0, MAX_HEADER_SHOWN) }),
      block.decided &&
        t('inputs.paste.decided', { text: block.decided.text, value: format.editable(block.decided.value) }),
      below && t(below.dropped ? 'inputs.paste.dropped' : 'inputs.paste.remain', { count: below.count }),
    ];
    binding.set(table);
    setLatest({ table, lines: lines.filter((line): line is string => Boolean(line)), refused: false, below });
  };

  const current = latest && sameCells(latest.table, binding.value, width) ? latest : undefined;
  const below = current?.below;
  return {
    paste,
    pasteClipboard: (at) =>
      navigator.clipboard.readText().then(
        (text) => paste(text, at),
        () => refuse(t('inputs.paste.useKeys')),
      ),
    report: current && {
      lines: current.lines,
      refused: current.refused,
      alternative: below && {
        label: t(below.dropped ? 'inputs.paste.keep' : 'inputs.paste.remove', { count: below.count }),
        choose: () => binding.set(tableOf(below.otherwise, width)),
      },
    },
  };
}
