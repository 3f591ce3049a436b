import { Group, NativeSelect, Text } from '@mantine/core';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import { methods } from '../../src-engine/risk/schema';
import type { StoredCase } from '../../src-shared/project/model';
import { HelpIcon } from '../components/fields/HelpIcon';
import { useFocusRequest, useWording } from '../state';
import { changeSection } from './change-section';

export function MethodSelect({ stored }: { stored: StoredCase }): ReactElement {
  const { t } = useWording();
  const id = useId();
  const select = useRef<HTMLSelectElement>(null);
  const request = useFocusRequest();
  const method = methods.find((name) => name === stored.draft.method) ?? 'lincoln';

  useEffect(() => {
    if (request?.path[0] === 'method') select.current?.focus();
  }, [request]);

  const choose = (chosen: string): void =>
    changeSection(stored.id, 'method', (draft) => ({ ...draft, method: chosen }));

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
