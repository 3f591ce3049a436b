import { useWindowEvent } from '@mantine/hooks';
import { IconArrowsHorizontal } from '@tabler/icons-react';
import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import type { PlotArea } from '../components/plot-area';
import { useWording } from '../state';
import classes from './postponing.module.css';
import { timeStep } from './time-step';

interface Props {
  number: number;
  time: number;
  /** The time being tried, while it is moved. */
  trying: number | undefined;
  serviceLife: number;
  area: PlotArea;
  /** `null` ends the trial. */
  onTry: (time: number | null) => void;
  onKeep: (time: number) => void;
}

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};
/** A press that strays by fewer pixels than this is a click, and moves nothing. */
const SLACK = 3;

/** The grip on an inspection's line. It lies over the chart, so the chart's own panning never sees its drags. */
export function InspectionHandle({
  number,
  time,
  trying,
  serviceLife,
  area,
  onTry,
  onKeep,
}: Props): ReactElement | null {
  const { t } = useWording();
  const grabbedAt = useRef<number>(null);
  const step = timeStep(serviceLife);
  const shown = trying ?? time;

  const attempt = (wanted: number): void => {
    const snapped = Number((Math.round(wanted / step) * step).toPrecision(12));
    const next = Math.min(Math.max(snapped, 0), serviceLife);
    if (next !== trying && area.pixelOf(next) !== undefined) onTry(next);
  };
  const abandon = (): void => {
    grabbedAt.current = null;
    if (trying !== undefined) onTry(null);
  };
  const keep = (): void => {
    if (trying !== undefined && trying !== time) onKeep(trying);
    abandon();
  };
  const grab = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbedAt.current = event.clientX;
  };
  const drag = ({ clientX }: PointerEvent): void => {
    if (grabbedAt.current === null) return;
    const distance = clientX - grabbedAt.current;
    if (trying !== undefined || Math.abs(distance) >= SLACK) attempt(time + distance * area.perPixel);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') keep();
    const steps = KEY_STEPS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    attempt(shown + steps * step * (event.shiftKey ? 10 : 1));
  };
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && abandon());

  const left = area.pixelOf(shown) ?? area.pixelOf(time);
  if (left === undefined) return null;
  return (
    <div
      className={classes.handle}
      style={{ left, top: area.top, height: area.height }}
      data-moving={trying !== undefined || undefined}
      role="slider"
      tabIndex={0}
      title={trying === undefined ? t('postponing.hint') : undefined}
      aria-label={t('postponing.handle', { number })}
      aria-valuemin={0}
      aria-valuemax={serviceLife}
      aria-valuenow={shown}
      aria-valuetext={t('charts.marks.time', { time: shown })}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={keep}
      onPointerCancel={abandon}
      onKeyDown={press}
      onBlur={abandon}
    >
      <IconArrowsHorizontal size={16} className={classes.grip} />
    </div>
  );
}
