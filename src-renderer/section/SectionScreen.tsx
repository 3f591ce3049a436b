import { Anchor, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { caseName, sectionLabel } from '../../src-shared/project/control-points';
import type { StoredCase } from '../../src-shared/project/model';
import { ScreenFrame } from '../components/ScreenFrame';
import { ActionsMenu } from '../control-points/ActionItems';
import { InputsPanel } from '../inputs/InputsPanel';
import { navigate, useProject, useWording } from '../state';
import { sectionText } from '../tree/rows';
import { ErrorBoundary } from '../window/ErrorBoundary';
import { MethodSelect } from './MethodSelect';
import { Results } from './Results';
import classes from './SectionScreen.module.css';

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

export function SectionScreen({ caseId }: { caseId: string }): ReactElement {
  const { t } = useWording();
  const stored = useProject(({ cases }) => cases[caseId]);
  const tools = (
    <>
      <MethodSelect stored={stored} />
      <ActionsMenu />
    </>
  );
  return (
    <ScreenFrame title={<Breadcrumb stored={stored} />} tools={tools}>
      <div className={classes.columns}>
        <div className={classes.inputs}>
          <ErrorBoundary>
            <InputsPanel caseId={caseId} />
          </ErrorBoundary>
        </div>
        <section className={classes.results} aria-label={t('shell.results.label')}>
          <ErrorBoundary>
            <Results caseId={caseId} />
          </ErrorBoundary>
        </section>
      </div>
    </ScreenFrame>
  );
}
