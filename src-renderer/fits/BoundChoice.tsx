import type { ReactElement } from 'react';
import type { en } from '../../src-shared/locales/en';
import type { Binding } from '../components/fields/binding';
import { ChoiceField } from '../components/fields/ChoiceField';
import { useWording } from '../state';

type Choice = keyof typeof en.fits.choices;

interface Props {
  binding: Binding;
  /** The first is the engine's default. */
  choices: Choice[];
  help: keyof typeof en.fits.help;
}

/** One of a fit's named alternatives, under its field's name. */
export function BoundChoice({ binding, choices, help }: Props): ReactElement {
  const { t, field } = useWording();
  return (
    <ChoiceField
      label={field(binding.path.slice(-1))}
      help={t(`fits.help.${help}`)}
      value={choices.find((choice) => choice === binding.value) ?? choices[0]}
      choices={choices.map((value) => ({ value, label: t(`fits.choices.${value}`) }))}
      onChange={binding.set}
    />
  );
}
