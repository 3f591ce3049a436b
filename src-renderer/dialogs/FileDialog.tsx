import { Checkbox, Paper, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { WindowApi } from '../../src-shared/api';
import { useWording } from '../state';
import { ask } from './ask';
import { confirmLoss } from './ConfirmDialog';
import { DialogButtons } from './DialogButtons';
import { isPlainFileName, withExtension } from './file-name';

type Request = Parameters<WindowApi['pickFiles']>[0];

interface Props {
  request: Request;
  answer: (names: string[] | null) => void;
}

function Folder({
  request,
  children,
}: {
  request: Request;
  children: (name: string, i: number) => ReactNode;
}): ReactElement {
  const { t } = useWording();
  const { folder, names, extensions } = request;
  return (
    <>
      <Text size="xs" c="dimmed" mb={6} style={{ overflowWrap: 'anywhere' }}>
        {t('shell.files.folder', { folder })}
      </Text>
      <Paper withBorder p="xs" h={180} style={{ overflow: 'auto' }}>
        <Stack gap={8} role="group" aria-label={t('shell.files.list')}>
          {names.map(children)}
          {names.length === 0 && (
            <Text size="xs" c="dimmed">
              {t('shell.files.none', { types: extensions.map((end) => `.${end}`).join(', ') })}
            </Text>
          )}
        </Stack>
      </Paper>
    </>
  );
}

function OpenForm({ request, answer }: Props): ReactElement {
  const { t } = useWording();
  const many = request.mode === 'open-many';
  const [chosen, setChosen] = useState(many ? [] : request.names.slice(0, 1));
  const Choice = many ? Checkbox : Radio;
  const choose = (name: string, checked: boolean): void => {
    setChosen(request.names.filter((other) => (other === name ? checked : many && chosen.includes(other))));
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(chosen);
      }}
    >
      <Folder request={request}>
        {(name, i) => (
          <Choice
            key={name}
            size="xs"
            name="file"
            label={name}
            data-autofocus={i === 0 || undefined}
            checked={chosen.includes(name)}
            onChange={({ currentTarget }) => choose(name, currentTarget.checked)}
          />
        )}
      </Folder>
      <DialogButtons action={t('shell.actions.open')} disabled={chosen.length === 0} onCancel={() => answer(null)} />
    </form>
  );
}

function SaveForm({ request, answer }: Props): ReactElement {
  const { t } = useWording();
  const [text, setText] = useState(request.suggestedName ?? '');
  const typed = text.trim();
  const valid = isPlainFileName(typed);

  async function save(): Promise<void> {
    const name = withExtension(typed, request.extensions);
    const exists = request.names.some((other) => other.toLowerCase() === name.toLowerCase());
    const agreed =
      !exists ||
      (await confirmLoss(t('shell.files.replaceTitle'), t('shell.files.exists', { name }), t('shell.files.replace')));
    if (agreed) answer([name]);
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      <Folder request={request}>
        {(name) => (
          <Text key={name} size="xs" onClick={() => setText(name)}>
            {name}
          </Text>
        )}
      </Folder>
      <TextInput
        data-autofocus
        mt="sm"
        label={t('shell.files.name')}
        value={text}
        maxLength={200}
        error={typed !== '' && !valid && t('shell.files.badName')}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => setText(currentTarget.value)}
      />
      <DialogButtons action={t('shell.actions.save')} disabled={!valid} onCancel={() => answer(null)} />
    </form>
  );
}

export function pickFiles(request: Request): Promise<string[] | null> {
  const Form = request.mode === 'save' ? SaveForm : OpenForm;
  return ask<string[]>(request.title, (answer) => <Form request={request} answer={answer} />);
}
