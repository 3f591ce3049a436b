import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import type { Json } from '../../src-engine/input/draft';
import type { SupplementName, SupplementOf } from '../../src-engine/risk/supplements';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { DemandedResult } from '../cases/DemandedResult';
import { putCase, withFields } from '../control-points/changes';
import { currentProject, edit, useWording } from '../state';
import { useSupplement } from '../state/on-demand';

interface Props<Name extends SupplementName> {
  caseId: string;
  name: Name;
  /** What it is called in the history of edits. */
  title: string;
  /** What it will tell the analyst, and the words on the button that starts it. */
  explanation: string;
  start: string;
  /** The field's first value; `{}` by default. */
  initial?: Json;
  /** The fields for its settings, shown once it has been started. */
  settings?: ReactNode;
  children: (result: SupplementOf<Name>) => ReactNode;
}

/** A supplement's tab. Starting it sets the case's field and removing it deletes the field, each as one edit. */
export function SupplementFrame<Name extends SupplementName>(props: Props<Name>): ReactElement {
  const { caseId, name, title, explanation, start, initial = {}, settings, children } = props;
  const wording = useWording();
  const { t } = wording;
  const demanded = useSupplement(caseId, name);

  const change = (action: 'add' | 'delete', changed: (stored: StoredCase) => StoredCase): void => {
    const stored = currentProject().cases[caseId];
    const subject = t('shell.history.partOf', { part: title, whole: caseTitle(stored, wording) });
    edit({ label: { action, subject }, changes: [putCase(changed(stored))] });
  };
  const add = (): void => change('add', (stored) => withFields(stored, { [name]: initial }));
  const remove = (): void =>
    change('delete', (stored) => {
      const { [name]: _removed, ...draft } = stored.draft;
      return { ...stored, draft };
    });

  if (demanded.state === 'absent') {
    return (
      <Stack gap="sm" p={8} align="flex-start">
        <Text maw="72ch">{explanation}</Text>
        <Button onClick={add}>{start}</Button>
      </Stack>
    );
  }
  return (
    <Stack gap="xs">
      <Group gap="xs" px={8} align="flex-start" wrap="nowrap">
        <div style={{ flex: 1, minWidth: 0 }}>{settings}</div>
        <Button variant="default" size="compact-xs" title={t('demanded.removeHint')} onClick={remove}>
          {t('demanded.remove')}
        </Button>
      </Group>
      <DemandedResult demanded={demanded}>{children}</DemandedResult>
    </Stack>
  );
}
