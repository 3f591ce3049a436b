import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { fitCaseSchema } from '../../src-engine/fitting/schema';
import { fitModelOf } from '../../src-shared/results/fit';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { useCaseBinding } from '../cases/case-binding';
import { CaseFrame } from '../cases/CaseFrame';
import { LiveResult } from '../cases/LiveResult';
import { DescriptionRow } from '../inputs/CaseRows';
import { FocusScope } from '../inputs/FocusScope';
import inputClasses from '../inputs/inputs.module.css';
import { useAssessment, useWording } from '../state';
import { GeometryRow, GrowthRow } from './CurveRows';
import { FitResults } from './FitResults';
import { LawRow } from './LawRow';
import { RecordsRow, type FitRowProps } from './RecordsRow';
import { ResultUnitsRow, SettingsRow } from './SettingsRows';
import { StaleFollowers, StaleInputs } from './StaleNotices';
import { offerFit } from './TakeFitDialog';

function FitInputs(props: FitRowProps): ReactElement {
  const { t } = useWording();
  const { editing, model } = props;
  return (
    <FocusScope className={inputClasses.panel} aria-label={t('inputs.title')}>
      <RecordsRow {...props} field="data" />
      {model === 'peak-stress' && <RecordsRow {...props} field="testFlights" />}
      <SettingsRow {...props} />
      {model === 'initial-flaw' && <GrowthRow editing={editing} />}
      {model === 'growth-curve' && <LawRow editing={editing} />}
      {model === 'growth-curve' && <GeometryRow editing={editing} />}
      <ResultUnitsRow {...props} />
      <DescriptionRow editing={editing} />
    </FocusScope>
  );
}

export function FitScreen({ stored }: { stored: StoredCase }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const editing = useCaseBinding(stored, fitCaseSchema);
  const { state } = useAssessment(stored.id);
  const model = fitModelOf(stored.draft);
  const title = caseTitle(stored, wording);
  const modelName = model && t(`fits.models.${model}.name`);
  const tools = (
    <>
      {modelName !== title && <Text c="dimmed">{modelName}</Text>}
      {model !== 'growth-rate' && (
        <Button disabled={state !== 'current' && state !== 'computing'} onClick={() => void offerFit(stored.id)}>
          {t('fits.use.button')}
        </Button>
      )}
    </>
  );
  const refusal = editing.root.problems.length === 0 ? t('fits.result.refused') : undefined;
  const results = (
    <>
      <StaleInputs caseId={stored.id} />
      <StaleFollowers fitId={stored.id} />
      <LiveResult caseId={stored.id} kind="fit" refusal={refusal}>
        {(result) => <FitResults stored={stored} result={result} />}
      </LiveResult>
    </>
  );
  return <CaseFrame {...{ title, tools, results }} inputs={model && <FitInputs editing={editing} model={model} />} />;
}
