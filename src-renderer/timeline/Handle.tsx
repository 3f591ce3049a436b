import { useWindowEvent } from '@mantine/hooks';
import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { LANE_HEIGHT } from '../../src-shared/charts/timeline';
import type { PlotArea } from '../components/plot-area';
import { useWording } from '../state';
import classes from './timeline.module.css';
import { timeStep } from './time-step';

interface Props {
  name: string;
  time: number;
  /** In pixels, within the chart's frame. */
  top: number;
  /** The time being tried, while it is moved. */
  trying: number | undefined;
  serviceLife: number;
  area: PlotArea;
  /** `null` ends the trial. */
  onTry: (time: number | null) => void;
  onKeep: (time: number) => void;
  /** Goes to where its hour is typed. */
  onOpen: () => void;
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

/** The grip on a mark. It lies over the chart, so the chart's own panning never sees its drags. */
export function Handle(props: Props): ReactElement | null {
  const { name, time, top, trying, serviceLife, area, onTry, onKeep, onOpen } = props;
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
    if (trying === undefined) onOpen();
    else if (trying !== time) onKeep(trying);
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
    const steps = KEY_STEPS[event.key];
    if (steps === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (steps === undefined) keep();
    else attempt(shown + steps * step * (event.shiftKey ? 10 : 1));
  };
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && abandon());

  const left = area.pixelOf(shown) ?? area.pixelOf(time);
  if (left === undefined) return null;
  return (
    <div
      className={classes.handle}
      style={{ left, top, height: LANE_HEIGHT }}
      data-moving={trying !== undefined || undefined}
      role="slider"
      tabIndex={0}
      title={trying === undefined ? `${name}, ${t('charts.marks.time', { time })}. ${t('postponing.hint')}` : undefined}
      aria-label={name}
      aria-valuemin={0}
      aria-valuemax={serviceLife}
      aria-valuenow={shown}
      aria-valuetext={t('charts.marks.time', { time: shown })}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={() => grabbedAt.current !== null && keep()}
      onPointerCancel={abandon}
      onKeyDown={press}
      onBlur={abandon}
    >
      {trying !== undefined && <div className={classes.guide} style={{ height: top - area.top }} />}
    </div>
  );
}
