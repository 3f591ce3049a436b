import { runCase } from '../../../src-engine/analyses';
import { supplementMessages } from '../../../src-engine/risk/supplements';
import { labelsOf } from '../../../src-shared/project/case-labels';
import { caseTitle } from '../../../src-shared/project/case-title';
import { caseName } from '../../../src-shared/project/control-points';
import { isStudy } from '../../../src-shared/studies/kinds';
import { readCaseFile, withinFile } from '../../import/case-file';
import { pathText } from '../text/aircraft';
import { fitText } from '../text/fit';
import { riskText } from '../text/risk';
import { studyText } from '../text/study';
import { supplementTexts } from '../text/supplements';
import { trackingText } from '../text/tracking';
import { print, printJson, tellCaseMessages, wording } from '../terminal';

export interface RunFlags {
  method?: string;
  check?: boolean;
  sensitivity?: boolean;
  json?: boolean;
}

export function run(files: string[], { method, check, sensitivity, json }: RunFlags): void {
  // A case's own settings for a supplement stand.
  const asked = { ...(check && { check: {} }), ...(sensitivity && { sensitivity: {} }) };
  // Every file is checked before any is computed, so that a mistake in the last is not found after a wait.
  const cases = files.map((file) => readCaseFile(file, method ? { method } : {}));
  cases.forEach((caseFile, i) => {
    const { file, draft } = caseFile;
    const result = withinFile(caseFile, () => runCase(draft.kind === 'risk' ? { ...asked, ...draft } : draft));
    if (json) {
      printJson({ ...labelsOf(draft), ...result });
      return;
    }
    const stored = { id: file, position: i, draft };
    if (i > 0) print('');
    const title = caseName(stored) ? caseTitle(stored, wording) : file;
    if (result.kind === 'tail-numbers') print(wording.t('fleet.cli.run'));
    else if (result.kind === 'path') print(pathText(title, draft, result));
    else if (result.kind === 'tracking') print(trackingText(title, draft, result));
    else if (isStudy(result)) print(studyText(title, draft, result));
    else print(result.kind === 'fit' ? fitText(title, draft, result) : riskText(title, draft, result));
    if (result.kind === 'risk') for (const text of supplementTexts(result)) print(`\n${text}`);
    tellCaseMessages(file, [...result.messages, ...supplementMessages(result)]);
  });
}
