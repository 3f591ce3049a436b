import { useEffect, useMemo, useState } from 'react';
import type { Draft, Json } from '../../src-engine/input/draft';
import type { Units } from '../../src-engine/input/units';
import type { RiskPictures } from '../../src-engine/risk/result';
import type { Role } from '../../src-engine/risk/roles';
import type { Chart, ChartContext } from '../../src-shared/charts/chart';
import {
  flawChart,
  geometryChart,
  growthChart,
  maxStressChart,
  podChart,
  speedChart,
  toughnessChart,
  type InputChart,
} from '../../src-shared/charts/inputs';
import { asDraft } from '../../src-shared/project/drafts';
import { statusOf } from '../../src-shared/project/provenance';
import { api } from '../state';

export interface Drawing {
  /** All that it is drawn from. While that stays the same, so does the drawing, and its chart is left alone. */
  content: string;
  build: (context: ChartContext) => Chart;
}

export type PicturedField = Exclude<keyof RiskPictures, 'pods' | 'growthScatter'>;

export type Drawings = Partial<Record<PicturedField, Drawing>> & {
  pods: (Drawing | undefined)[];
  growthScatter?: Drawing;
  criticalSize?: number;
};

/** It stands apart from `drawingsOf`: a closure made there would keep every earlier drawing in memory. */
function draw<Picture>(
  chart: InputChart<Picture>,
  picture: Picture | null | undefined,
  input: Json | undefined,
  units: Units,
  before: Drawing | undefined,
): Drawing | undefined {
  if (!picture) return undefined;
  const status = statusOf(input);
  const content = JSON.stringify([picture, units, status]);
  return before?.content === content ? before : { content, build: (context) => chart(picture, units, context, status) };
}

function drawingsOf(pictures: RiskPictures, draft: Draft, units: Units, old: Drawings): Drawings {
  const inspections = Array.isArray(draft.inspections) ? draft.inspections : [];
  return {
    initialFlaw: draw(flawChart, pictures.initialFlaw, draft.initialFlaw, units, old.initialFlaw),
    repairFlaw: draw(flawChart, pictures.repairFlaw, draft.repairFlaw, units, old.repairFlaw),
    growth: draw(growthChart, pictures.growth, draft.growth, units, old.growth),
    geometry: draw(geometryChart, pictures.geometry, draft.geometry, units, old.geometry),
    toughness: draw(toughnessChart, pictures.toughness, draft.toughness, units, old.toughness),
    maxStress: draw(maxStressChart, pictures.maxStress, draft.maxStress, units, old.maxStress),
    growthScatter: draw(
      speedChart,
      pictures.growthScatter,
      { source: asDraft(draft.sources).growthScatter },
      units,
      old.growthScatter,
    ),
    pods: pictures.pods.map((pod, i) => draw(podChart, pod, asDraft(inspections[i]).pod, units, old.pods[i])),
    criticalSize: pictures.growth?.criticalSize ?? pictures.geometry?.criticalSize,
  };
}

/** The live pictures of a self-contained draft's inputs. Keep `draft` and `units` the same object between edits. */
export function useDrawings(channel: string, draft: Draft, units: Units): Drawings {
  const [drawings, setDrawings] = useState<Drawings>({ pods: [] });
  useEffect(() => {
    let wanted = true;
    void api.pictures(channel, draft).then((outcome) => {
      if (!wanted) return;
      const pictures = outcome.ok ? (outcome.value as RiskPictures | null) : { pods: [] };
      if (pictures) setDrawings((old) => drawingsOf(pictures, draft, units, old));
    });
    return () => {
      wanted = false;
    };
  }, [channel, draft, units]);
  return drawings;
}

/** The picture of an input by itself. The engine draws cases, so it is sent as the only input of one. */
export function useInputDrawing(channel: string, role: Role, input: Draft, units: Units): Drawing | undefined {
  const field = role === 'flaw' ? 'initialFlaw' : role;
  const asCase = useMemo(
    (): Draft => ({
      kind: 'risk',
      units,
      ...(field === 'pod' ? { inspections: [{ pod: input }] } : { [field]: input }),
    }),
    [field, units, input],
  );
  const drawings = useDrawings(channel, asCase, units);
  return field === 'pod' ? drawings.pods[0] : drawings[field];
}
