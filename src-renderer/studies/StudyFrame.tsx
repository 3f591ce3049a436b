import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { ResultOf } from '../../src-engine/analyses';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { conclusionOf, studyOf, type StudyKind } from '../../src-shared/studies/kinds';
import type { CaseBinding } from '../cases/case-binding';
import { CaseFrame } from '../cases/CaseFrame';
import { LiveResult } from '../cases/LiveResult';
import { ProvenanceFlag } from '../components/ProvenanceFlag';
import { StaleInputs } from '../fits/StaleNotices';
import { DescriptionRow } from '../inputs/CaseRows';
import { FocusScope } from '../inputs/FocusScope';
import inputClasses from '../inputs/inputs.module.css';
import { useWording } from '../state';

interface Props<K extends StudyKind> {
  kind: K;
  stored: StoredCase;
  editing: CaseBinding;
  /** The rows before the description and the remarks. */
  inputs: ReactNode;
  tools?: ReactNode;
  /** What follows the conclusion. */
  children: (result: ResultOf<K>) => ReactNode;
}

/** A study's screen: its inputs, and its live result under the conclusion. */
export function StudyFrame<K extends StudyKind>(props: Props<K>): ReactElement {
  const { kind, stored, editing, children } = props;
  const wording = useWording();
  const { t } = wording;
  const title = caseTitle(stored, wording);
  const kindName = studyOf(kind).title(wording);
  const tools = (
    <>
      {kindName !== title && <Text c="dimmed">{kindName}</Text>}
      {props.tools}
    </>
  );
  const inputs = (
    <FocusScope className={inputClasses.panel} aria-label={t('inputs.title')}>
      {props.inputs}
      <DescriptionRow editing={editing} />
    </FocusScope>
  );
  const refusal = editing.root.problems.length === 0 ? t('studies.refused') : undefined;
  const results = (
    <>
      <StaleInputs caseId={stored.id} />
      <LiveResult caseId={stored.id} kind={kind} refusal={refusal}>
        {(result) => (
          <Stack gap={8}>
            <Group component="section" aria-label={t('studies.conclusion')} gap="2px 8px">
              <Title order={2} fz={15}>
                {conclusionOf(result, wording)}
              </Title>
              <ProvenanceFlag caseId={stored.id} />
            </Group>
            {children(result)}
          </Stack>
        )}
      </LiveResult>
    </>
  );
  return <CaseFrame {...{ title, tools, inputs, results }} />;
}
