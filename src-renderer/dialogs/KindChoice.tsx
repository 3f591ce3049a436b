import { Radio, Stack } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useWording } from '../state';
import { DialogButtons } from './DialogButtons';

interface Props<Value extends string> {
  label: string;
  choices: { value: Value; name: string; purpose: string }[];
  answer: (value: Value | null) => void;
}

/** The form that asks which kind of thing to create. */
export function KindChoice<Value extends string>({ label, choices, answer }: Props<Value>): ReactElement {
  const { t } = useWording();
  const [chosen, setChosen] = useState(choices[0].value);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        answer(chosen);
      }}
    >
      <Stack gap={10} role="radiogroup" aria-label={label}>
        {choices.map(({ value, name, purpose }) => (
          <Radio
            key={value}
            name="kind"
            size="xs"
            checked={value === chosen}
            data-autofocus={value === chosen || undefined}
            onChange={() => setChosen(value)}
            label={name}
            description={purpose}
            styles={{ label: { fontWeight: 600 }, description: { marginTop: 0, fontSize: 12 } }}
          />
        ))}
      </Stack>
      <DialogButtons action={t('fits.create')} onCancel={() => answer(null)} />
    </form>
  );
}
