import { ActionIcon, Menu, useComputedColorScheme } from '@mantine/core';
import { IconDots, IconZoomReset } from '@tabler/icons-react';
import type { EChartsType } from 'echarts/core';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Chart, ChartContext } from '../../src-shared/charts/chart';
import { useWording } from '../state';
import { ARROWS, scaled, WHOLE, zoomByKey, type Zoom } from './chart-keys';
import classes from './ChartView.module.css';
import { chartAsPngUrl, chartAsSvg, mountChart } from './echarts';
import { saveCsv, saveDataUrl, saveText } from './exports';
import { plotAreaOf, type PlotArea } from './plot-area';

interface Props {
  /** The chart is drawn again whenever this changes, so keep it with `useCallback` where the data are large. */
  build: (context: ChartContext) => Chart;
  size: ChartContext['size'];
  height?: number | string;
  /** What is laid over the plot. It follows the zoom and the size. */
  overlay?: (area: PlotArea) => ReactNode;
}

const HEIGHTS = { thumbnail: 36, small: 200, full: 300 };
/** An arrow key moves the read-out by this share of the chart's width. */
const READ_OUT_STEP = 0.02;
/** The wheel zooms only with Ctrl held, so that it still scrolls the page. */
const ZOOMING = { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl' };

export function ChartView({ build, size, height = HEIGHTS[size], overlay }: Props): ReactElement {
  const wording = useWording();
  const theme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const chart = useMemo(() => build({ wording, theme, size }), [build, wording, theme, size]);
  const element = useRef<HTMLDivElement>(null);
  const instance = useRef<EChartsType>(null);
  const zoom = useRef(WHOLE);
  const readAt = useRef(0.5);
  const [zoomed, setZoomed] = useState(false);
  const [area, setArea] = useState<PlotArea>();
  const overlaid = overlay !== undefined;

  useEffect(() => {
    const host = element.current;
    if (!host) return;
    const mounted = mountChart(host);
    instance.current = mounted;
    mounted.on('datazoom', () => {
      const [{ start, end }] = mounted.getOption().dataZoom as Zoom[];
      zoom.current = { start, end };
      setZoomed(start > 0 || end < 100);
    });
    // ECharts swallows every turn of the wheel over a zoomable chart, whether it zooms or not.
    const keepWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey) event.stopPropagation();
    };
    host.addEventListener('wheel', keepWheel, { capture: true, passive: true });
    const observer = new ResizeObserver(() => mounted.resize());
    observer.observe(host);
    return () => {
      host.removeEventListener('wheel', keepWheel, { capture: true });
      observer.disconnect();
      mounted.dispose();
    };
  }, []);

  useEffect(() => {
    const dataZoom = size === 'thumbnail' ? [] : [{ ...ZOOMING, ...zoom.current }];
    instance.current?.setOption({ ...chart.option, animation: false, dataZoom }, { notMerge: true });
  }, [chart, size]);

  useEffect(() => {
    const mounted = instance.current;
    if (!mounted || !overlaid) return;
    const measure = (): void => setArea(plotAreaOf(mounted));
    measure();
    mounted.on('rendered', measure);
    return () => {
      if (!mounted.isDisposed()) mounted.off('rendered', measure);
    };
  }, [chart, overlaid]);

  const { t } = wording;
  const { title } = chart;
  const zoomTo = (range: Zoom): void => instance.current?.dispatchAction({ type: 'dataZoom', ...range });
  const onPaper = (): Chart => build({ wording, theme: 'print', size: 'full' });
  const press = (event: KeyboardEvent): void => {
    const mounted = instance.current;
    const range = zoomByKey(event, zoom.current);
    const direction = ARROWS[event.key];
    if (!mounted || event.ctrlKey || event.metaKey || event.altKey) return;
    if (range) zoomTo(range);
    else if (direction) {
      readAt.current = Math.max(0, Math.min(1, readAt.current + direction * READ_OUT_STEP));
      mounted.dispatchAction({ type: 'showTip', x: readAt.current * mounted.getWidth(), y: mounted.getHeight() / 2 });
    } else return;
    event.preventDefault();
  };
  const hideReadOut = (): void => {
    instance.current?.dispatchAction({ type: 'updateAxisPointer', currTrigger: 'leave' });
    instance.current?.dispatchAction({ type: 'hideTip' });
  };

  return (
    <div className={classes.frame} data-size={size} style={{ height }}>
      <div
        ref={element}
        className={classes.drawing}
        role="img"
        aria-label={title}
        {...(size === 'thumbnail' ? { 'aria-hidden': true } : { tabIndex: 0, onKeyDown: press, onBlur: hideReadOut })}
      />
      {area && overlay?.(area)}
      {size !== 'thumbnail' && (
        <div className={classes.tools}>
          {zoomed && (
            <ActionIcon aria-label={t('shell.chart.resetZoom')} onClick={() => zoomTo(WHOLE)}>
              <IconZoomReset size={16} />
            </ActionIcon>
          )}
          <Menu position="bottom-end">
            <Menu.Target>
              <ActionIcon aria-label={t('shell.chart.menu', { title })}>
                <IconDots size={16} />
              </ActionIcon>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item onClick={() => void saveText(title, 'svg', chartAsSvg(onPaper()))}>
                {t('shell.export.svg')}
              </Menu.Item>
              <Menu.Item onClick={() => void saveDataUrl(title, 'png', chartAsPngUrl(onPaper()))}>
                {t('shell.export.png')}
              </Menu.Item>
              <Menu.Item onClick={() => void saveCsv(title, chart.table)}>{t('shell.export.csv')}</Menu.Item>
              <Menu.Divider />
              <Menu.Item onClick={() => zoomTo(scaled(zoom.current, 1 / 2))}>{t('shell.chart.zoomIn')}</Menu.Item>
              <Menu.Item disabled={!zoomed} onClick={() => zoomTo(WHOLE)}>
                {t('shell.chart.resetZoom')}
              </Menu.Item>
              <Menu.Label maw={260}>{t('shell.chart.zoomHint')}</Menu.Label>
            </Menu.Dropdown>
          </Menu>
        </div>
      )}
    </div>
  );
}
