import { InputError, type Message, type MessageLevel, type MessageValues } from '../../../src-engine/messages/message';
import type { readingMessages } from '../../../src-shared/locales/en/table-reader';
import type { Question } from '../../../src-shared/importing/tables';
import { notice } from '../../../src-shared/translation';
import { filled, type RawCell } from './raw-rows';

export type ReadingCode = keyof typeof readingMessages;

const MAX_SPANS = 12;
const MAX_EXCERPT = 50;

export function excerpt(cells: RawCell[]): string {
  const text = filled(cells).join(' ');
  return text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT)}…` : text;
}

/** Rising line numbers, spelt as "1–17, 40, … (25)" with their count where not all are shown. */
export class LineList {
  private readonly spans: [first: number, last: number][] = [];
  count = 0;

  add(first: number, last = first): void {
    this.count += last - first + 1;
    const span = this.spans.at(-1);
    if (span?.[1] === first - 1) span[1] = last;
    else if (this.spans.length <= MAX_SPANS) this.spans.push([first, last]);
  }

  toString(): string {
    const spelt = this.spans.slice(0, MAX_SPANS).map(([first, last]) => (first < last ? `${first}–${last}` : first));
    return [...spelt, ...(this.spans.length > MAX_SPANS ? [`… (${this.count})`] : [])].join(', ');
  }
}

/** Thrown to abandon a reading that needs the analyst's word. */
export class Ambiguity extends Error {
  constructor(readonly question: Question) {
    super(question.cause.text);
  }
}

/** All that the reader has to say of one file. */
export class Remarks {
  private readonly notes: Message[] = [];
  private readonly groups = new Map<ReadingCode, { level: MessageLevel; text: string; lines: LineList }>();

  constructor(readonly file: string) {}

  note(level: MessageLevel, code: ReadingCode, values?: MessageValues): void {
    this.notes.push(notice(level, code, values));
  }

  /** Adds lines to the one message that lists all those of their kind. */
  noteLines(level: MessageLevel, code: ReadingCode, cells: RawCell[], first: number, last = first): void {
    const group = this.groups.get(code) ?? { level, text: excerpt(cells), lines: new LineList() };
    group.lines.add(first, last);
    this.groups.set(code, group);
  }

  refusal(code: ReadingCode, values?: MessageValues): InputError {
    return new InputError([notice('error', code, { file: this.file, ...values })]);
  }

  /** `examples` has, for each value of the option, how the text in question would then read. */
  ambiguity(
    option: 'encoding' | 'delimiter' | 'decimal' | 'dates',
    values: MessageValues,
    examples: Record<string, string>,
  ): Ambiguity {
    return new Ambiguity({
      option,
      cause: notice('error', `ask-${option}`, { file: this.file, ...values }),
      choices: Object.entries(examples).map(([value, example]) => ({ value, example })),
    });
  }

  get messages(): Message[] {
    const grouped = [...this.groups].map(([code, { level, text, lines }]) =>
      notice(level, code, { text, lines: String(lines), count: lines.count }),
    );
    return [...grouped, ...this.notes];
  }
}
