import type { ReactElement } from 'react';
import { replacementCaseSchema } from '../../../src-engine/studies/replacement/schema';
import type { StoredCase } from '../../../src-shared/project/model';
import { useCaseBinding } from '../../cases/case-binding';
import { StudyFrame } from '../StudyFrame';
import { ReplacementInputs } from './ReplacementInputs';
import { ReplacementResults } from './ReplacementResults';

export function ReplacementScreen({ stored }: { stored: StoredCase }): ReactElement {
  const editing = useCaseBinding(stored, replacementCaseSchema);
  return (
    <StudyFrame kind="replacement" stored={stored} editing={editing} inputs={<ReplacementInputs editing={editing} />}>
      {(result) => <ReplacementResults result={result} />}
    </StudyFrame>
  );
}
