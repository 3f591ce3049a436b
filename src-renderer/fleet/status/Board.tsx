import { useElementSize, useMergedRef } from '@mantine/hooks';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { AircraftState, FleetState } from '../../../src-engine/fleet/state';
import { hoursLeftText, itemRating, itemText } from '../../../src-shared/results/fleet/words';
import { useVisibleRows } from '../../components/visible-rows';
import { useWording } from '../../state';
import { NextWork } from '../NextWork';
import { showAircraft } from '../place';
import { columnOrder } from '../standing';
import { spotAfter, type Spot } from './board-keys';
import classes from './board.module.css';

/** In pixels. The first three columns stay in sight, and only the others that are in sight are drawn. */
const ROW = 28;
const LEAD = [92, 76, 340];
const LEAD_WIDTH = LEAD[0] + LEAD[1] + LEAD[2];
const CELL = { least: 88, most: 150 };
const SCROLL_BAR = 18;
const SPARE_COLUMNS = 3;

/** A row for each aircraft, and a cell for each control point with the hours left to its next work. */
export function Board({ state }: { state: FleetState }): ReactElement {
  const wording = useWording();
  const { t, format } = wording;
  const { aircraft, controlPoints, asOf } = state;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const size = useElementSize<HTMLDivElement>();
  const { scroller, first, end } = useVisibleRows(aircraft.length, ROW);
  const ref = useMergedRef(element, size.ref, scroller.ref);
  const [leftmost, setLeftmost] = useState(0);
  const [cursor, setCursor] = useState<Spot>([0, 0]);

  const space = Math.max(CELL.least, size.width - LEAD_WIDTH - SCROLL_BAR);
  const width = Math.floor(Math.max(CELL.least, Math.min(CELL.most, space / controlPoints.length)));
  const room = Math.floor(space / width);
  const order = useMemo(() => columnOrder(state, room), [state, room]);
  const from = Math.max(0, Math.min(leftmost, order.length - room) - SPARE_COLUMNS);
  const drawn = order.slice(from, from + room + 1 + 2 * SPARE_COLUMNS);
  const last: Spot = [aircraft.length - 1, order.length];
  const spot: Spot = [Math.min(cursor[0], last[0]), Math.min(cursor[1], last[1])];

  const open = ([row, column]: Spot): void =>
    showAircraft(aircraft[row].id, column > 0 ? controlPoints[order[column - 1]].id : undefined);
  const at = (row: number, column: number): { id?: string; 'data-active'?: true; onClick: () => void } => ({
    ...(row === spot[0] && column === spot[1] && { id, 'data-active': true }),
    onClick: () => open([row, column]),
  });

  function press(event: KeyboardEvent): void {
    const next = spotAfter(event.key, event.ctrlKey || event.metaKey, spot, last);
    const box = element.current;
    if (event.key === 'Enter') open(spot);
    if (!next || !box) return;
    event.preventDefault();
    setCursor(next);
    const [top, left] = [next[0] * ROW, Math.max(0, next[1] - 1) * width];
    const height = box.clientHeight - (box.querySelector('thead')?.clientHeight ?? 0);
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + ROW - height));
    box.scrollLeft = Math.min(left, Math.max(box.scrollLeft, left + width - space));
  }

  function pointCell({ points, standing, hours }: AircraftState, row: number, place: number, i: number): ReactNode {
    const next = points.at(place)?.next;
    const { name, state: progress } = controlPoints[place];
    const awaited = progress === 'computing' && hours !== null;
    const lack = t(awaited ? 'shell.states.computing' : 'fleetState.standings.unknown');
    const retired = standing === 'retired';
    return (
      <td
        key={place}
        {...at(row, from + i + 1)}
        aria-colindex={LEAD.length + from + i + 1}
        className={classes.cell}
        data-rating={next && !retired ? (itemRating(next, asOf) ?? 'none') : undefined}
        title={retired ? undefined : `${name}\n${next ? itemText(next, asOf, wording) : lack}`}
      >
        {retired ? '' : next ? hoursLeftText(next.hoursLeft, wording) : awaited ? '…' : '?'}
      </td>
    );
  }

  const gap = (count: number): ReactNode => count > 0 && <tr aria-hidden style={{ height: count * ROW }} />;
  const passed = from > 0 && <td aria-hidden style={{ width: from * width }} />;
  const sticky = (column: number): { className: string; style: { left: number; width: number } } => ({
    className: classes.lead,
    style: { left: LEAD.slice(0, column).reduce((a, b) => a + b, 0), width: LEAD[column] },
  });
  const inSight = spot[0] >= first && spot[0] < end && (spot[1] === 0 || drawn.includes(order[spot[1] - 1]));
  return (
    <div
      ref={ref}
      className={classes.scroller}
      onScroll={(event) => {
        scroller.onScroll(event);
        setLeftmost(Math.floor(event.currentTarget.scrollLeft / width));
      }}
    >
      <table
        role="grid"
        tabIndex={0}
        className={classes.board}
        style={{ width: LEAD_WIDTH + order.length * width }}
        aria-label={t('fleetState.titles.status')}
        aria-readonly
        aria-rowcount={aircraft.length + 1}
        aria-colcount={LEAD.length + order.length}
        aria-activedescendant={inSight ? id : undefined}
        onKeyDown={press}
      >
        <thead>
          <tr aria-rowindex={1}>
            {(['tail', 'hours', 'nextWork'] as const).map((name, column) => (
              <th key={name} scope="col" {...sticky(column)}>
                {t(`fleetState.columns.${name}`)}
              </th>
            ))}
            {passed}
            {drawn.map((place) => (
              <th key={place} scope="col" style={{ width }} title={controlPoints[place].name}>
                <span className={classes.pointName}>{controlPoints[place].name}</span>
              </th>
            ))}
            <td aria-hidden />
          </tr>
        </thead>
        <tbody>
          {gap(first)}
          {aircraft.slice(first, end).map((each, i) => (
            <tr key={each.id} aria-rowindex={first + i + 2} style={{ height: ROW }} data-standing={each.standing}>
              <th scope="row" title={each.tail} {...sticky(0)} {...at(first + i, 0)}>
                {each.tail}
              </th>
              <td {...sticky(1)} title={each.hoursDate ?? undefined} onClick={() => open([first + i, 0])}>
                {each.hours === null ? '–' : format.exact(Math.floor(each.hours))}
              </td>
              <td {...sticky(2)} onClick={() => open([first + i, 0])}>
                <NextWork aircraft={each} state={state} />
              </td>
              {passed}
              {drawn.map((place, column) => pointCell(each, first + i, place, column))}
            </tr>
          ))}
          {gap(aircraft.length - end)}
        </tbody>
      </table>
    </div>
  );
}
