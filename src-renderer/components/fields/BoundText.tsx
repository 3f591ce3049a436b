import { Textarea, TextInput } from '@mantine/core';
import { useRef, type ChangeEvent, type ReactElement } from 'react';
import { useWording } from '../../state';
import type { Binding } from './binding';
import classes from './fields.module.css';
import { useReveal } from './focus-target';

interface BoundTextProps {
  binding: Binding;
  label?: string;
  placeholder?: string;
  oneLine?: boolean;
}

/** The optional text at a place in a draft, under its field's name unless it is given another. */
export function BoundText({ binding, label, placeholder, oneLine }: BoundTextProps): ReactElement {
  const wording = useWording();
  const wrapper = useRef<HTMLDivElement>(null);
  useReveal([binding.path], () => wrapper.current?.querySelector<HTMLElement>('input, textarea')?.focus());
  const props = {
    size: 'xs',
    placeholder,
    classNames: { label: classes.textLabel },
    variant: binding.readOnly ? 'filled' : 'default',
    label: label ?? wording.field(binding.path.slice(-1)),
    value: typeof binding.value === 'string' ? binding.value : '',
    error: binding.problem && wording.say(binding.problem),
    readOnly: binding.readOnly,
    onChange: ({ currentTarget }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void =>
      binding.type(currentTarget.value || undefined),
  };
  return <div ref={wrapper}>{oneLine ? <TextInput {...props} /> : <Textarea {...props} autosize maxRows={8} />}</div>;
}
