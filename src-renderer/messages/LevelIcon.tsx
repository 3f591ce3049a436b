import { IconAlertOctagon, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { MessageLevel } from '../../src-engine/messages/message';
import { useWording } from '../state';
import classes from './MessageField.module.css';

const ICONS = { error: IconAlertOctagon, warning: IconAlertTriangle, info: IconInfoCircle };

export function LevelIcon({ level }: { level: MessageLevel }): ReactElement {
  const { t } = useWording();
  const Glyph = ICONS[level];
  return (
    <Glyph size={15} className={classes.icon} data-level={level} role="img" aria-label={t(`messageLevels.${level}`)} />
  );
}
