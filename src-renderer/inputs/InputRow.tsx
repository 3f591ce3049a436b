import { UnstyledButton } from '@mantine/core';
import { IconChevronRight, IconLink } from '@tabler/icons-react';
import { useId, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { InputStatus } from '../../src-shared/project/provenance';
import { ChartView } from '../components/ChartView';
import type { Binding } from '../components/fields/binding';
import { useReveal } from '../components/fields/focus-target';
import { HelpIcon } from '../components/fields/HelpIcon';
import { useWording } from '../state';
import type { Drawing } from './drawings';
import classes from './inputs.module.css';
import { StateMarks } from './StateMarks';

interface InputRowProps {
  title: string;
  help: string;
  summary: string;
  /** The fields that the row edits. */
  fields: Binding[];
  drawing?: Drawing;
  status?: InputStatus;
  stale?: boolean;
  /** The name of the dataset that it is linked to. */
  dataset?: string;
  startOpen?: boolean;
  /** It is at its default, and takes one line. */
  quiet?: boolean;
  children: ReactNode;
}

/** One input in a line, which opens into its editor. */
export function InputRow(props: InputRowProps): ReactElement {
  const { title, help, summary, fields, drawing, status, stale, dataset, children } = props;
  const { t } = useWording();
  const id = useId();
  const [open, setOpen] = useState(props.startOpen ?? false);
  const row = useRef<HTMLElement>(null);
  const header = useRef<HTMLButtonElement>(null);

  // A layout effect, so that a field within which asks to be seen has the last word.
  useLayoutEffect(() => {
    if (open) row.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  useReveal(
    fields.map(({ path }) => path),
    (rest) => {
      // A field within takes the focus from here if it is the one meant; in an open row it has done so already.
      const taken = open && (rest.length > 0 || row.current?.contains(document.activeElement));
      if (taken) return;
      setOpen(true);
      header.current?.focus();
    },
  );

  return (
    <section
      ref={row}
      className={classes.row}
      aria-label={title}
      data-open={open || undefined}
      data-quiet={props.quiet || undefined}
    >
      <div className={classes.head}>
        <UnstyledButton
          ref={header}
          className={classes.header}
          aria-expanded={open}
          aria-controls={id}
          onClick={() => setOpen(!open)}
        >
          <IconChevronRight size={14} className={classes.chevron} />
          <span className={classes.lines}>
            <span className={classes.titleLine}>
              <span className={classes.title}>{title}</span>
              <StateMarks problems={fields.flatMap(({ problems }) => problems)} status={status} stale={stale} />
              {dataset !== undefined && (
                <span className={classes.mark} title={dataset}>
                  <IconLink size={11} />
                  {t('inputs.states.linked')}
                </span>
              )}
            </span>
            <span className={classes.summary} title={summary}>
              {summary}
            </span>
          </span>
          {drawing && !open && !props.quiet && (
            <span className={classes.thumbnail}>
              <ChartView build={drawing.build} size="thumbnail" height={32} />
            </span>
          )}
        </UnstyledButton>
        {open && <HelpIcon subject={title} text={help} />}
      </div>
      <div id={id} className={classes.body} hidden={!open}>
        {open && children}
      </div>
    </section>
  );
}
