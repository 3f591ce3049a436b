import { Input } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Remark } from './form';
import classes from './work.module.css';

const remarksId = (id: string): string => `remarks-${id}`;

/** What is said of a line or a visit, beneath its fields. */
export function RemarkLines({ id, remarks }: { id: string; remarks: Remark[] }): ReactElement | null {
  return remarks.length === 0 ? null : (
    <div id={remarksId(id)} className={classes.remarks} role="status">
      {remarks.map(({ text, refuses }) => (
        <div key={text} data-refuses={refuses}>
          {text}
        </div>
      ))}
    </div>
  );
}

interface Props {
  label: string;
  value: string;
  onChange: (text: string) => void;
  /** The field's name among the `remarks` of its line or visit. */
  field: string;
  remarks: Remark[];
  placeholder?: string;
  className?: string;
}

export function ShortField({ label, onChange, field, remarks, className = '', ...input }: Props): ReactElement {
  const refusal = remarks.find((remark) => remark.refuses && remark.field === field);
  return (
    <label className={`${classes.labelled} ${className}`}>
      {label}
      <Input
        {...input}
        size="xs"
        maxLength={30}
        autoComplete="off"
        withAria={false}
        error={refusal !== undefined}
        aria-invalid={refusal !== undefined}
        aria-describedby={refusal && remarksId(refusal.id)}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}
