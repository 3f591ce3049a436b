import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { Json } from '../../src-engine/input/draft';
import type { FieldPath } from '../../src-engine/messages/message';
import { refusal, type RefusalCode } from '../refusal';
import { placeIn } from './text-file';

const MAX_DEPTH = 32;

const mends: Partial<Record<ReturnType<typeof printParseErrorCode>, RefusalCode>> = {
  CommaExpected: 'json-comma-expected',
  ColonExpected: 'json-colon-expected',
  PropertyNameExpected: 'json-name-expected',
  ValueExpected: 'json-value-expected',
  InvalidCommentToken: 'json-comment',
  EndOfFileExpected: 'json-more-after-end',
  UnexpectedEndOfString: 'json-text-unclosed',
  InvalidEscapeCharacter: 'json-backslash',
  InvalidUnicode: 'json-backslash',
};

/** `JSON.parse` gives no place for a mistake, and silently keeps the last of two fields with one name. */
function checkSyntax(text: string, file: string): void {
  const refuseAt = (offset: number, code: RefusalCode, name = ''): never => {
    throw refusal(code, { file, name, ...placeIn(text, offset) });
  };
  const textEnd = text.trimEnd().length;
  const namesSeen: Set<string>[] = [];
  const begin = (offset: number): void => {
    if (namesSeen.push(new Set()) > MAX_DEPTH) refuseAt(offset, 'json-too-deep');
  };
  const end = (): void => void namesSeen.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name, offset) => {
        const names = namesSeen[namesSeen.length - 1];
        if (names.has(name)) refuseAt(offset, 'json-field-repeated', name);
        names.add(name);
      },
      onError: (error, offset, length) => {
        const name = printParseErrorCode(error);
        const unclosed = name === 'CloseBraceExpected' || name === 'CloseBracketExpected' || namesSeen.length > 0;
        const atEnd = offset + length >= textEnd && !/[}\]]/.test(text.slice(offset));
        if (unclosed && atEnd) refuseAt(textEnd, 'json-cut-off');
        refuseAt(offset, mends[name] ?? 'json-unexpected');
      },
    },
    { disallowComments: true },
  );
}

/** Strict JSON. The first mistake is refused with its line and column. */
export function parseJson(text: string, file: string): Json {
  if (text.trim() === '') throw refusal('file-empty', { file });
  checkSyntax(text, file);
  return JSON.parse(text) as Json;
}

/** The line on which the value at `path` begins, if the document has one there. */
export function lineOf(text: string, path: FieldPath): number | undefined {
  const tree = parseTree(text);
  const node = tree && findNodeAtLocation(tree, path);
  return node && placeIn(text, node.offset).line;
}
