import { TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { isTaken, MAX_NAME_LENGTH } from '../components/names';
import { ask } from './ask';
import { DialogButtons } from './DialogButtons';

interface NameRequest {
  title: string;
  label: string;
  action: string;
  initial: string;
  taken: string[];
  /** What to say of a name that is taken. */
  refusal: string;
}

function NameForm({ request, answer }: { request: NameRequest; answer: (name: string | null) => void }): ReactElement {
  const [text, setText] = useState(request.initial);
  const name = text.trim();
  const clash = isTaken(name, request.taken);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(name);
      }}
    >
      <TextInput
        data-autofocus
        label={request.label}
        value={text}
        maxLength={MAX_NAME_LENGTH}
        error={clash && request.refusal}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => setText(currentTarget.value)}
      />
      <DialogButtons action={request.action} disabled={!name || clash} onCancel={() => answer(null)} />
    </form>
  );
}

/** Answers a name that is neither blank nor taken. */
export function askName(request: NameRequest): Promise<string | null> {
  return ask<string>(request.title, (answer) => <NameForm request={request} answer={answer} />);
}
