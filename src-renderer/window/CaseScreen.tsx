import type { ComponentType, ReactElement } from 'react';
import type { Kind } from '../../src-engine/analyses';
import type { StoredCase } from '../../src-shared/project/model';
import { FitScreen } from '../fits/FitScreen';
import { FleetProgrammeScreen } from '../studies/fleet-programme/FleetProgrammeScreen';
import { ParisScreen } from '../studies/paris-life/ParisScreen';
import { ReplacementScreen } from '../studies/replacement/ReplacementScreen';
import { SectionScreen } from '../section/SectionScreen';
import { useProject } from '../state';

/** The other kinds are never stored: a whole path is assembled from its sections, and the fleet from its logs. */
const screens: Partial<Record<Kind, ComponentType<{ stored: StoredCase }>>> = {
  risk: SectionScreen,
  fit: FitScreen,
  'paris-life': ParisScreen,
  fleet: FleetProgrammeScreen,
  replacement: ReplacementScreen,
};

export function CaseScreen({ caseId }: { caseId: string }): ReactElement | null {
  const stored = useProject(({ cases }) => cases[caseId]);
  const Screen = Object.entries(screens).find(([kind]) => kind === stored.draft.kind)?.[1];
  return Screen ? <Screen stored={stored} /> : null;
}
