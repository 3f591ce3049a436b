import type { ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { LANE_HEIGHT, lanesOf } from '../../src-shared/charts/timeline';
import { moving, pathOfHour, type Timed } from '../../src-shared/project/life-edits';
import type { Period, Timeline, WorkMark } from '../../src-shared/project/timeline';
import type { PlotArea } from '../components/plot-area';
import { changeSection } from '../section/change-section';
import { requestFocus, useWording } from '../state';
import { Handle } from './Handle';
import { keyOf, type Move, type Trial } from './trial';
import { TrialReadOut } from './TrialReadOut';

interface Props {
  caseId: string;
  result: RiskResult;
  timeline: Timeline;
  area: PlotArea;
  move: Move | null;
  trial: Trial | null;
  onMove: (move: Move | null) => void;
}

interface Grip extends Move {
  top: number;
}

/** More grips than this in a lane would lie on one another. They come back as the chart is zoomed. */
const MOST_IN_LANE = 60;

function gripsOf(timeline: Timeline, area: PlotArea): Grip[] {
  const bottom = area.top + area.height;
  const listed = lanesOf(timeline).flatMap(({ lane: field, top }) => {
    const grips = timeline[field].flatMap((entry: Period | WorkMark) => {
      const [{ index }, time] = [entry, 'from' in entry ? entry.from : entry.time];
      if (index === undefined || area.pixelOf(time) === undefined) return [];
      return [{ timed: { field, index }, time, top: bottom + top - 1 }];
    });
    return grips.length > MOST_IN_LANE ? [] : grips.sort((a, b) => a.timed.index - b.timed.index);
  });
  const { now } = timeline;
  return now === undefined ? listed : [{ timed: { field: 'flown' }, time: now, top: bottom - LANE_HEIGHT }, ...listed];
}

/** A grip on each mark of the timeline that is in sight, and the read-out of the one that is being moved. */
export function Handles({ caseId, result, timeline, area, move, trial, onMove }: Props): ReactElement {
  const { t } = useWording();
  const grips = gripsOf(timeline, area);
  const moved = move && grips.find(({ timed }) => keyOf(timed) === keyOf(move.timed));
  const nameOf = (timed: Timed): string =>
    timed.field === 'flown' ? t('fields.flown') : t(`life.numbered.${timed.field}`, { number: timed.index + 1 });
  return (
    <>
      {grips.map((grip) => (
        <Handle
          key={keyOf(grip.timed)}
          area={area}
          name={nameOf(grip.timed)}
          time={grip.time}
          top={grip.top}
          trying={grip === moved ? move?.time : undefined}
          serviceLife={result.serviceLife}
          onTry={(time) => onMove(time === null ? null : { timed: grip.timed, time })}
          onKeep={(time) => changeSection(caseId, grip.timed.field, (draft) => moving(draft, grip.timed, time))}
          onOpen={() => requestFocus(pathOfHour(grip.timed))}
        />
      ))}
      {move && moved && (
        <TrialReadOut name={nameOf(move.timed)} from={moved.time} to={move.time} before={result} trial={trial} />
      )}
    </>
  );
}
