import { Anchor, Text } from '@mantine/core';
import { memo, type ReactElement } from 'react';
import { caseName, sectionLabel } from '../../src-shared/project/control-points';
import type { StoredCase } from '../../src-shared/project/model';
import { CaseFrame } from '../cases/CaseFrame';
import { LiveResult } from '../cases/LiveResult';
import { StaleInputs } from '../fits/StaleNotices';
import { FleetAtSection } from '../fleet/FleetSummary';
import { InputsPanel } from '../inputs/InputsPanel';
import { navigate, useWording } from '../state';
import { sectionText } from '../tree/rows';
import { MethodSelect } from './MethodSelect';
import { RatePanel } from './RatePanel';
import { ResultTabs } from './ResultTabs';
import { VerdictPanel } from './VerdictPanel';

function Breadcrumb({ stored }: { stored: StoredCase }): ReactElement {
  const wording = useWording();
  const name = caseName(stored) || wording.t('titles.untitled');
  const label = sectionLabel(stored);
  if (!label) return <>{name}</>;
  return (
    <>
      <Anchor
        component="button"
        inherit
        c="inherit"
        onClick={() => navigate({ screen: 'controlPoint', id: stored.id })}
      >
        {name}
      </Anchor>
      <Text span inherit c="dimmed" fw={400} mx={4}>
        {' › '}
      </Text>
      {sectionText(label, wording)}
    </>
  );
}

/** A keystroke in the inputs leaves it alone until the result arrives. */
const Results = memo(function Results({ caseId }: { caseId: string }): ReactElement {
  return (
    <>
      <FleetAtSection caseId={caseId} />
      <StaleInputs caseId={caseId} />
      <LiveResult caseId={caseId} kind="risk">
        {(result) => (
          <>
            <VerdictPanel caseId={caseId} result={result} />
            <RatePanel caseId={caseId} result={result} />
            <ResultTabs caseId={caseId} result={result} />
          </>
        )}
      </LiveResult>
    </>
  );
});

export function SectionScreen({ stored }: { stored: StoredCase }): ReactElement {
  return (
    <CaseFrame
      title={<Breadcrumb stored={stored} />}
      tools={<MethodSelect stored={stored} />}
      inputs={<InputsPanel caseId={stored.id} />}
      results={<Results caseId={stored.id} />}
    />
  );
}
