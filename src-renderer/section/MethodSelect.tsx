import { Group, NativeSelect, Text } from '@mantine/core';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import { methods } from '../../src-engine/risk/schema';
import { caseTitle } from '../../src-shared/project/case-title';
import type { StoredCase } from '../../src-shared/project/model';
import { HelpIcon } from '../components/fields/HelpIcon';
import { putCase, withFields } from '../control-points/changes';
import { edit, useFocusRequest, useWording } from '../state';

export function MethodSelect({ stored }: { stored: StoredCase }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const id = useId();
  const select = useRef<HTMLSelectElement>(null);
  const request = useFocusRequest();
  const method = methods.find((name) => name === stored.draft.method) ?? 'lincoln';

  useEffect(() => {
    if (request?.path[0] === 'method') select.current?.focus();
  }, [request]);

  const choose = (chosen: string): void => {
    const subject = t('shell.history.partOf', { part: t('fields.method'), whole: caseTitle(stored, wording) });
    edit({ label: { action: 'change', subject }, changes: [putCase(withFields(stored, { method: chosen }))] });
  };

  return (
    <Group gap={4} wrap="nowrap">
      <Text component="label" htmlFor={id} size="xs">
        {t('fields.method')}
      </Text>
      <HelpIcon subject={t('fields.method')} text={t(`shell.methods.${method}`)} />
      <NativeSelect
        ref={select}
        id={id}
        value={method}
        data={methods.map((value) => ({ value, label: t(`methods.${value}`) }))}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      />
    </Group>
  );
}
