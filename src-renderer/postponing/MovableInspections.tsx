import type { ReactElement } from 'react';
import type { RiskResult } from '../../src-engine/risk/result';
import { listOf } from '../../src-shared/project/drafts';
import { moving } from '../../src-shared/project/programme-edits';
import type { PlotArea } from '../components/plot-area';
import { changeSection } from '../section/change-section';
import { useProject } from '../state';
import { InspectionHandle } from './InspectionHandle';
import type { Move, Trial } from './trial';
import { TrialReadOut } from './TrialReadOut';

interface Props {
  caseId: string;
  result: RiskResult;
  area: PlotArea;
  move: Move | null;
  trial: Trial | null;
  onMove: (move: Move | null) => void;
}

/** Grips on more inspections than this would cover the chart. */
const MOST_HANDLES = 60;

/** A grip on each listed inspection in sight, and the read-out of the one that is being moved. */
export function MovableInspections({ caseId, result, area, move, trial, onMove }: Props): ReactElement | null {
  const inspections = useProject(({ cases }) => cases[caseId].draft.inspections);
  const listed = listOf(inspections).flatMap(({ time }, index) => (typeof time === 'number' ? [{ index, time }] : []));
  const inSight = listed.filter(({ time }) => area.pixelOf(time) !== undefined);
  const moved = listed.find(({ index }) => index === move?.index);
  if (inSight.length > MOST_HANDLES) return null;
  return (
    <>
      {inSight.map(({ index, time }) => (
        <InspectionHandle
          key={index}
          {...{ time, area }}
          number={index + 1}
          trying={move?.index === index ? move.time : undefined}
          serviceLife={result.serviceLife}
          onTry={(tried) => onMove(tried === null ? null : { index, time: tried })}
          onKeep={(kept) => changeSection(caseId, 'inspections', (draft) => moving(draft, index, kept))}
        />
      ))}
      {move && moved && <TrialReadOut from={moved.time} to={move.time} before={result} trial={trial} />}
    </>
  );
}
