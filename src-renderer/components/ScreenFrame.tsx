import { Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import classes from './ScreenFrame.module.css';

interface Props {
  title: ReactNode;
  /** The controls at the right of the title. */
  tools?: ReactNode;
  /** The tools take the room that the title leaves, and not the other way round. */
  briefTitle?: boolean;
  children: ReactNode;
}

/** A screen's title bar, above a column that fills the rest of its height. */
export function ScreenFrame({ title, tools, briefTitle, children }: Props): ReactElement {
  return (
    <div className={classes.frame}>
      <div className={classes.header}>
        <Title order={1} className={classes.title} flex={briefTitle ? 'none' : undefined}>
          {title}
        </Title>
        {tools}
      </div>
      {children}
    </div>
  );
}
