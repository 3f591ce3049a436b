import type { ReactElement, ReactNode } from 'react';
import { ScreenFrame } from '../components/ScreenFrame';
import { ActionsMenu } from '../control-points/ActionItems';
import { useWording } from '../state';
import { ErrorBoundary } from '../window/ErrorBoundary';
import { pane } from '../window/panes';
import classes from './CaseFrame.module.css';

interface Props {
  title: ReactNode;
  /** The controls before the Actions menu. */
  tools?: ReactNode;
  inputs: ReactNode;
  results: ReactNode;
}

/** The screen of a case of any kind: its inputs at the left, and its result at the right. */
export function CaseFrame({ title, tools, inputs, results }: Props): ReactElement {
  const { t } = useWording();
  const controls = (
    <>
      {tools}
      <ActionsMenu />
    </>
  );
  return (
    <ScreenFrame title={title} tools={controls}>
      <div className={classes.columns}>
        <div className={classes.inputs} {...pane}>
          <ErrorBoundary>{inputs}</ErrorBoundary>
        </div>
        <section className={classes.results} aria-label={t('shell.results.label')} {...pane}>
          <ErrorBoundary>{results}</ErrorBoundary>
        </section>
      </div>
    </ScreenFrame>
  );
}
