import { Badge } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { resolveCase } from '../../src-shared/project/links';
import { flaggedInputs } from '../../src-shared/project/provenance';
import { useProject, useWording } from '../state';

/** Says that a case rests on inputs that were not measured, and on which. */
export function ProvenanceFlag({ caseId }: { caseId: string }): ReactElement[] {
  const { t, field } = useWording();
  const project = useProject((whole) => whole);
  const flagged = useMemo(() => flaggedInputs(resolveCase(project.cases[caseId].draft, project)), [project, caseId]);
  return [...new Set(flagged.map(({ status }) => status))].map((status) => {
    const inputs = flagged.filter((input) => input.status === status).map(({ path }) => field(path));
    const title = t(`shell.verdict.flagged.${status}`, { inputs: inputs.join('; ') });
    return (
      <Badge
        key={status}
        variant="default"
        radius="sm"
        size="sm"
        tt="none"
        fz={11}
        fw={500}
        flex="none"
        miw="max-content"
        title={title}
      >
        {t(`statuses.${status}`)}
      </Badge>
    );
  });
}
