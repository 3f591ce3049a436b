import type { CustomSeriesOption, CustomSeriesRenderItemReturn } from 'echarts';
import type { Units } from '../../src-engine/input/units';
import { AS_BUILT } from '../../src-engine/risk/life/schema';
import type { Period, Timeline, WorkMark } from '../project/timeline';
import type { Wording } from '../translation';
import { axisOption } from './axes';
import type { Chart, ChartContext } from './chart';
import { palettes } from './palette';
import type { Strip } from './plot';
import { textStyle } from './text-style';

export type Lane = 'usage' | 'inspections' | 'modifications';
type Shape = Extract<NonNullable<CustomSeriesRenderItemReturn>, { type: 'group' }>['children'][number];

/** In pixels. */
export const LANE_HEIGHT = 20;
const GAP = 4;
const RADIUS = 4.5;
const FONT_SIZE = 11;
const LETTER = 0.56 * FONT_SIZE;
/** From the axis to the middle of its name, where the key stands too. */
const KEY_DROP = 31;
/** A narrower period has no edge of its own, or hundreds of them would be all edge. */
const NARROWEST_EDGED = 6;

/** The lanes that have anything to show, each with its distance below the plot. */
export function lanesOf(timeline: Timeline): { lane: Lane; top: number }[] {
  return (['usage', 'inspections', 'modifications'] as const)
    .filter((lane) => timeline[lane].length > 0)
    .map((lane, i) => ({ lane, top: GAP + i * LANE_HEIGHT }));
}

export const timelineHeight = (timeline: Timeline): number => GAP + lanesOf(timeline).length * LANE_HEIGHT;

/** A period in words, the fullest first. */
export function periodLabels({ name, severity, stress }: Period, { t }: Wording): string[] {
  const figures = [
    severity !== 1 && t('life.timeline.severity', { severity }),
    stress === 'own' ? t('life.timeline.ownStress') : stress !== 1 && t('life.timeline.share', { share: stress }),
  ].filter((each) => each !== false);
  if (figures.length === 0) return [name ?? t('life.timeline.nominal')];
  return [[name, ...figures].filter(Boolean).join(' · '), figures.join(' · '), figures[0]];
}

function markLabel({ standing, crack, to }: WorkMark, lane: Lane, unit: string, { t }: Wording): string {
  if (lane === 'modifications') return to === AS_BUILT ? t('life.newPart') : (to ?? '');
  if (standing !== 'recorded') return '';
  if (!crack) return t('life.timeline.clear');
  return crack.size === undefined ? t('life.timeline.crack') : t('life.timeline.sized', { size: crack.size, unit });
}

/** The plot above the timeline, in pixels. */
interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  pixelOf: (time: number) => number;
  unit: Units['length'];
  context: ChartContext;
}

const inSight = (x: number, { left, right }: Frame): boolean => x >= left - 0.5 && x <= right + 0.5;
const within = (x: number, { left, right }: Frame): number => Math.min(Math.max(x, left), right);

function words(text: string, x: number, y: number, align: 'left' | 'right', fill: string, frame: Frame): Shape {
  const { fontFamily } = textStyle(frame.context);
  return { type: 'text', style: { text, x, y, align, verticalAlign: 'middle', fill, fontFamily, fontSize: FONT_SIZE } };
}

function box(from: number, to: number, y: number, height: number, fill: string, opacity: number): Shape {
  return { type: 'rect', shape: { x: from, y, width: to - from, height }, style: { fill, opacity } };
}

function line([x1, y1, x2, y2]: number[], stroke: string, lineWidth = 1, lineDash: number[] = []): Shape {
  return { type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke, lineWidth, lineDash } };
}

/** An inspection is a circle, a found crack a triangle, and a modification a diamond. Only a record is filled. */
function symbol({ standing, crack }: Omit<WorkMark, 'time'>, lane: Lane, x: number, y: number, frame: Frame): Shape {
  const { primary, surface } = palettes[frame.context.theme];
  const fill = standing === 'recorded' ? primary : surface;
  const style = { fill, stroke: primary, lineWidth: 1.5, lineDash: standing === 'proposed' ? [1.5, 2] : [] };
  if (lane !== 'modifications' && !crack) return { type: 'circle', shape: { cx: x, cy: y, r: RADIUS }, style };
  const corners = crack ? [90, 210, 330] : [0, 90, 180, 270];
  const points = corners
    .map((degrees) => (degrees * Math.PI) / 180)
    .map((angle) => [x + (RADIUS + 1.5) * Math.cos(angle), y - (RADIUS + 1.5) * Math.sin(angle)]);
  return { type: 'polygon', shape: { points }, style };
}

/** The harder the flying, the darker its band. What has been flown has a solid outline, and the rest a dashed one. */
function usageShapes({ usage, now = 0 }: Timeline, top: number, frame: Frame): Shape[] {
  const { secondary, muted, text } = palettes[frame.context.theme];
  const [height, today] = [LANE_HEIGHT - GAP, within(frame.pixelOf(now), frame)];
  const hardest = Math.max(1.5, ...usage.map(({ severity }) => severity));
  const bands = usage.flatMap((period, i) => {
    const from = within(frame.pixelOf(period.from), frame);
    const to = i + 1 < usage.length ? within(frame.pixelOf(usage[i + 1].from), frame) : frame.right;
    if (to <= from) return [];
    const label = periodLabels(period, frame.context.wording).find(({ length }) => length * LETTER + GAP < to - from);
    return [
      box(from, to, top, height, secondary, 0.05 + 0.4 * (period.severity / hardest) ** 2),
      ...(to - from >= NARROWEST_EDGED ? [line([from, top, from, top + height], muted)] : []),
      ...(label ? [words(label, from + GAP, top + height / 2 + 0.5, 'left', text, frame)] : []),
    ];
  });
  const outline = [top, top + height].flatMap((y) => [
    line([frame.left, y, today, y], text, 1.25),
    line([today, y, frame.right, y], muted, 1, [3, 3]),
  ]);
  return [...bands, ...outline];
}

/** A mark's words stand after it, or else before it, where there is room. */
function workShapes(timeline: Timeline, lane: Exclude<Lane, 'usage'>, top: number, frame: Frame): Shape[] {
  const y = top + LANE_HEIGHT / 2 - 1;
  const today = frame.pixelOf(timeline.now ?? 0);
  const shown = timeline[lane]
    .map((mark) => ({ mark, x: frame.pixelOf(mark.time) }))
    .filter(({ x }) => inSight(x, frame));
  const { text } = palettes[frame.context.theme];
  const clearance = RADIUS + GAP + 1;
  let taken = frame.left;
  return shown.flatMap(({ mark, x }, i) => {
    const label = markLabel(mark, lane, frame.unit, frame.context.wording);
    const width = label.length * LETTER + clearance;
    const next = Math.min(shown.at(i + 1)?.x ?? frame.right, today > x ? today : Infinity);
    const after = x + width + RADIUS < next;
    const before = x - width > taken;
    taken = x + (after ? width : RADIUS);
    const drawn = symbol(mark, lane, x, y, frame);
    if (!label || !(after || before)) return [drawn];
    return [drawn, words(label, x + (after ? clearance : -clearance), y, after ? 'left' : 'right', text, frame)];
  });
}

/** The past is greyed on the plot, up to a line that runs through the timeline. */
function nowShapes(timeline: Timeline, frame: Frame): Shape[] {
  if (timeline.now === undefined) return [];
  const { left, right, top, bottom, context } = frame;
  const { muted, text } = palettes[context.theme];
  const x = frame.pixelOf(timeline.now);
  const past = box(left, within(x, frame), top, bottom - top, muted, 0.14);
  if (!inSight(x, frame)) return [past];
  const label = context.wording.t('life.timeline.now', { time: timeline.now });
  const after = x + label.length * LETTER + 2 * GAP < right;
  return [
    past,
    line([x, top, x, bottom + timelineHeight(timeline)], text, 1.5),
    words(label, x + (after ? GAP : -GAP), bottom - 9, after ? 'left' : 'right', text, frame),
  ];
}

function keyShapes(timeline: Timeline, frame: Frame): Shape[] {
  const { wording, theme } = frame.context;
  const marks = [...timeline.inspections, ...timeline.modifications];
  const y = frame.bottom + timelineHeight(timeline) + KEY_DROP;
  let x = 2 * RADIUS;
  return (['recorded', 'planned', 'proposed'] as const)
    .filter((standing) => marks.some((mark) => mark.standing === standing))
    .flatMap((standing) => {
      const [at, label] = [x, wording.t(`life.timeline.${standing}`)];
      x += label.length * LETTER + 5 * RADIUS;
      const name = words(label, at + 2 * RADIUS, y, 'left', palettes[theme].muted, frame);
      return [symbol({ standing }, 'inspections', at, y, frame), name];
    });
}

function shapesOf(timeline: Timeline, frame: Frame): Shape[] {
  const { wording, theme } = frame.context;
  const lanes = lanesOf(timeline).flatMap(({ lane, top: below }) => {
    const top = frame.bottom + below;
    const name = wording.t(`life.timeline.lanes.${lane}`);
    return [
      words(name, frame.left - 2 * GAP, top + LANE_HEIGHT / 2 - 1, 'right', palettes[theme].muted, frame),
      ...(lane === 'usage' ? usageShapes(timeline, top, frame) : workShapes(timeline, lane, top, frame)),
    ];
  });
  return [...nowShapes(timeline, frame), ...lanes, ...keyShapes(timeline, frame)];
}

/** The timeline between a plot and its time axis. It is drawn on that axis, and so follows the zoom. */
export function timelineStrip(timeline: Timeline, unit: Units['length'], context: ChartContext): Strip {
  const series: CustomSeriesOption = {
    type: 'custom',
    data: [[0, 0]],
    clip: false,
    silent: true,
    tooltip: { show: false },
    z: 3,
    renderItem: ({ coordSys }, api) => {
      const { x, y, width, height } = coordSys as typeof coordSys & Record<'x' | 'y' | 'width' | 'height', number>;
      const pixelOf = (time: number): number => api.coord([time, 0])[0];
      const frame = { left: x, right: x + width, top: y, bottom: y + height, pixelOf, unit, context };
      return { type: 'group', children: shapesOf(timeline, frame) };
    },
  };
  return { height: timelineHeight(timeline), series };
}

/** The timeline by itself, to the hour `end`. It needs 60 pixels more than its `timelineHeight`. */
export function timelineChart(timeline: Timeline, end: number, unit: Units['length'], context: ChartContext): Chart {
  const { wording } = context;
  const { t } = wording;
  const { height, series } = timelineStrip(timeline, unit, context);
  const time = { name: t('charts.axes.time'), unit: t('unitNames.hours'), min: 0, max: end };
  const rows = [
    ...timeline.usage.map((period) => [period.from, t('fields.usage'), periodLabels(period, wording)[0]]),
    ...(['inspections', 'modifications'] as const).flatMap((lane) =>
      timeline[lane].map((mark) => [mark.time, t(`fields.${lane}`), markLabel(mark, lane, unit, wording)]),
    ),
  ];
  return {
    title: t('life.timeline.title'),
    option: {
      animation: false,
      grid: { left: 54, right: 22, top: 2, bottom: 38 + height },
      xAxis: { ...axisOption(time, 'bottom', context), offset: height },
      yAxis: { show: false, min: 0, max: 1 },
      series: [series],
    },
    table: { columns: [t('inputs.columns.time'), t('life.timeline.title'), t('fields.description')], rows },
  };
}
