import type { ComponentType, ReactElement } from 'react';
import type { Kind } from '../../src-engine/analyses';
import type { StoredCase } from '../../src-shared/project/model';
import { FitScreen } from '../fits/FitScreen';
import { FleetProgrammeScreen } from '../studies/fleet-programme/FleetProgrammeScreen';
import { ParisScreen } from '../studies/paris-life/ParisScreen';
import { ReplacementScreen } from '../studies/replacement/ReplacementScreen';
import { SectionScreen } from '../section/SectionScreen';
import { useProject } from '../state';
import { OutlookScreen } from '../fleet/OutlookScreen';

/** A whole path is never stored: it is assembled on its control point's screen. */
const screens: Record<Exclude<Kind, 'path'>, ComponentType<{ stored: StoredCase }>> = {
  risk: SectionScreen,
  fit: FitScreen,
  'tail-numbers': OutlookScreen,
  'paris-life': ParisScreen,
  fleet: FleetProgrammeScreen,
  replacement: ReplacementScreen,
};

export function CaseScreen({ caseId }: { caseId: string }): ReactElement | null {
  const stored = useProject(({ cases }) => cases[caseId]);
  const Screen = Object.entries(screens).find(([kind]) => kind === stored.draft.kind)?.[1];
  return Screen ? <Screen stored={stored} /> : null;
}
