import { parse } from '../../../src-engine/input/validation';
import { riskCaseSchema } from '../../../src-engine/risk/schema';
import { riskPictures } from '../../../src-engine/risk/pictures';
import { optional } from '../blocks';
import type { KindReport } from '../kind-report';
import { projectCriteria } from './criteria';
import { inputBlocks } from './inputs';
import { methodBlocks } from './method';
import { planBlocks } from './plan';
import { resultBlocks } from './results';
import { summaryBlocks } from './summary';
import { supplementBlocks } from './supplements';
import { verdictBlocks } from './verdict';

export const riskReport: KindReport<'risk'> = {
  summary: summaryBlocks,
  criteria: projectCriteria,
  chapter: ({ input: draft, later }, result, wording) => {
    const input = parse(riskCaseSchema, draft);
    return [
      ...verdictBlocks(result, wording, later),
      optional('plans', planBlocks(result, wording)),
      optional('inputs', inputBlocks(input, riskPictures(draft), wording)),
      ...resultBlocks(input, result, wording),
      ...supplementBlocks(input, result, wording),
    ];
  },
  method: methodBlocks,
};
