import { fitAnalysis } from '../../../src-engine/fitting/analysis';
import { fitCaseSchema, type FitModel } from '../../../src-engine/fitting/schema';
import { parse } from '../../../src-engine/input/validation';
import { InputError, type Message } from '../../../src-engine/messages/message';
import { noProgress } from '../../../src-engine/progress';
import { notice } from '../../../src-shared/translation';
import { fitFromFlags, pathOf, type FlaggedFit } from '../input/fit-case';
import { fitText } from '../text/fit';
import { fitFlags, flagRefusal, spellFlag, type GivenFlags } from '../input/flags';
import { print, printJson, tellCaseMessages, wording } from '../terminal';

/** A problem with a field of the case, told as one with the flag that gave it. */
function byFlag(found: Message, model: FitModel, file: string, tables: FlaggedFit['tables']): InputError {
  const { code, path = [] } = found;
  const problem = wording.say(found);
  const source = fitFlags.find((flag) => pathOf(flag).every((step, i) => i >= path.length || path[i] === step));
  if (path.length === 0 || !source) return flagRefusal('about-file', { file, text: problem });

  const flag = spellFlag(source.name);
  const row = path.find((step) => typeof step === 'number');
  const side = tables.find((table) => table.flag === source.name);
  if (side && row !== undefined) {
    return flagRefusal('flag-file-problem', { flag, file: side.file, line: side.table.lines[row], problem });
  }
  if (code === 'unknown-field') return flagRefusal('flag-foreign', { flag, model });
  if (code === 'value-missing' || code === 'choose-column') return flagRefusal('flag-needed', { flag });
  return flagRefusal('flag-problem', { flag, problem });
}

function readerMessages({ tables }: FlaggedFit): Message[] {
  return tables.flatMap(({ flag, file, table: { messages } }) =>
    flag ? messages.map((said) => notice(said.level, 'about-file', { file, text: wording.say(said) })) : messages,
  );
}

export async function fit(model: FitModel, file: string, flags: GivenFlags): Promise<void> {
  let made: FlaggedFit | undefined;
  try {
    made = await fitFromFlags(model, file, flags);
    const result = fitAnalysis.run(parse(fitCaseSchema, made.draft), noProgress);
    const messages = [...readerMessages(made), ...made.messages, ...result.messages];
    if (flags.json) {
      printJson({ ...result, messages });
      return;
    }
    print(fitText(file, made.draft, result));
    tellCaseMessages(
      file,
      messages.map((said) => ({ ...said, path: undefined })),
    );
  } catch (error) {
    if (!(error instanceof InputError) || !(made || error.problems[0].path)) throw error;
    throw byFlag(error.problems[0], model, file, made?.tables ?? []);
  }
}
