import { IconAlertTriangle, IconCircleDashed, IconHistory } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Message } from '../../src-engine/messages/message';
import type { InputStatus } from '../../src-shared/project/provenance';
import { useWording } from '../state';
import classes from './inputs.module.css';

interface StateMarksProps {
  problems: Message[];
  status?: InputStatus;
  /** It was taken from a fit that has changed since. */
  stale?: boolean;
}

/** Whether an input can be used, and whether its values are real. */
export function StateMarks({ problems, status, stale }: StateMarksProps): ReactElement {
  const { t } = useWording();
  const bad = problems.some(({ code }) => !['value-missing', 'too-few', 'choose-column'].includes(code));
  return (
    <>
      {problems.length > 0 && (
        <span className={classes.mark} data-state={bad ? 'bad' : 'missing'}>
          {bad ? <IconAlertTriangle size={11} /> : <IconCircleDashed size={11} />}
          {t(bad ? 'inputs.states.bad' : 'inputs.states.missing')}
        </span>
      )}
      {stale && (
        <span className={classes.mark} data-state="missing">
          <IconHistory size={11} />
          {t('inputs.states.stale')}
        </span>
      )}
      {status && <span className={classes.mark}>{t(`statuses.${status}`)}</span>}
    </>
  );
}
