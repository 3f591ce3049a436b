import { Input } from '@mantine/core';
import { useRef, type AriaAttributes, type ReactElement } from 'react';
import type { Json } from '../../../src-engine/input/draft';
import type { FieldPath } from '../../../src-engine/messages/message';
import { useWording } from '../../state';
import classes from './fields.module.css';
import { useReveal } from './focus-target';
import { useTypedNumber } from './typed-number';

export interface NumberEntry {
  /** A number, the text as typed when it is not one, or absent. */
  value: Json | undefined;
  /** Called at each keystroke; with `undefined` when the field is emptied. */
  onChange: (value: number | string | undefined) => void;
  /** What applies while the field is empty. */
  placeholder?: string;
  /** Shown under the pointer. */
  title?: string;
  /** The field's place in its draft, by which a message finds it. */
  path?: FieldPath;
  readOnly?: boolean;
}

type NumberInputProps = NumberEntry & AriaAttributes & { id?: string; invalid: boolean };

/** The bare box of a number, for whoever lays out its label. */
export function NumberInput({ id, value, onChange, path, invalid, readOnly, ...rest }: NumberInputProps): ReactElement {
  const typed = useTypedNumber(value, useWording());
  const input = useRef<HTMLInputElement>(null);
  useReveal(path ? [path] : [], () => input.current?.focus());
  return (
    <Input
      {...rest}
      ref={input}
      size="xs"
      variant={readOnly ? 'filled' : 'default'}
      classNames={{ input: classes.number }}
      inputMode="decimal"
      autoComplete="off"
      spellCheck={false}
      readOnly={readOnly}
      // Mantine's own ARIA attributes would replace ours; without them it also drops the id.
      withAria={false}
      attributes={{ input: { id } }}
      aria-invalid={invalid}
      error={invalid && typed.text !== ''}
      value={typed.text}
      onChange={({ currentTarget }) => onChange(typed.type(currentTarget.value))}
      onPaste={(event) => {
        // The box would join the lines of a pasted column with spaces, and 100, 200 would read as 100 200.
        const lines = event.clipboardData
          .getData('text/plain')
          .trim()
          .split(/[\r\n]+/, 20);
        if (readOnly || lines.length < 2) return;
        event.preventDefault();
        onChange(typed.type(lines.join('; ')));
      }}
      onBlur={typed.leave}
    />
  );
}
