import { flawDistribution, medianSize, type FlawDistribution } from '../../distributions/flaw';
import type { Flaw } from '../../distributions/schema';
import type { Crack } from '../../fracture/crack';
import { loadingOf } from '../life/events';
import { DEFAULT_SIZING_ERROR } from '../life/schema';
import { structuresOf, type Structure } from '../life/structures';
import type { RiskCase } from '../schema';
import { conditionalLoads } from './conditional-loads';
import { lincolnLoads } from './lincoln-loads';
import type { Resolution } from './resolution';
import { StructureTables, type Births } from './structure-tables';
import { loadWidth, toughnessNodes, type ToughnessNodes } from './toughness-nodes';

/** The one place where the two methods differ: whether a crack that a load has broken still counts. */
const methods = {
  lincoln: { removesBroken: false, tabulateLoads: lincolnLoads },
  conditional: { removesBroken: true, tabulateLoads: conditionalLoads },
};

export interface TabulatedStructure extends Structure {
  tables: StructureTables;
}

/** All about a control point that no event changes. */
export interface Location {
  /** As built, and then each configuration. */
  structures: TabulatedStructure[];
  birthsOf: (flaw: Flaw, structure: TabulatedStructure) => Births;
  toughness: ToughnessNodes;
  removesBroken: boolean;
  flightHours: number;
  sizingError: number;
  resolution: Resolution;
}

/** What may stand in for the case's own distributions. */
export interface Substitutes {
  flaws?: Map<Flaw, FlawDistribution>;
  toughness?: ToughnessNodes;
}

/** One set of nodes serves the whole life, so it is as fine as the narrowest of its peak stresses needs. */
function nodesFor(input: RiskCase, cracks: Crack[], flaws: FlawDistribution[], resolution: Resolution): ToughnessNodes {
  const stresses = [undefined, ...(input.usage ?? [])].map((usage) => loadingOf(input, usage).maxStress);
  const narrowest = stresses.reduce((a, b) => (loadWidth(b) < loadWidth(a) ? b : a));
  // Toughness is followed down to a thousandth of what the modal load asks of the median flaw.
  const typicalSize = Math.min(...flaws.map(medianSize));
  const factors = cracks.map(({ geometry, criticalSize }) => geometry.factorAt(Math.min(criticalSize, typicalSize)));
  const weakest = 1e-3 * Math.min(...stresses.map(({ location }) => location)) * Math.min(...factors);
  return toughnessNodes(input.toughness, narrowest, weakest, resolution.toughnessStep);
}

export function tabulateLocation(input: RiskCase, resolution: Resolution, substitutes: Substitutes = {}): Location {
  const { flightHours, sizingError = DEFAULT_SIZING_ERROR } = input;
  const { removesBroken, tabulateLoads } = methods[input.method === 'conditional' ? 'conditional' : 'lincoln'];
  const structures = structuresOf(input);
  const given = structures.flatMap(({ born, renewals }) => [born, ...renewals].map(({ flaw }) => flaw));
  const distributions = new Map(given.map((flaw) => [flaw, substitutes.flaws?.get(flaw) ?? flawDistribution(flaw)]));
  const flaws = [...distributions.values()];
  const cracks = [...new Set(structures.map(({ crack }) => crack))];
  const toughness = substitutes.toughness ?? nodesFor(input, cracks, flaws, resolution);
  const shared = { flightHours, material: input.toughness, toughness, resolution };
  const tables = cracks.map((crack) => new StructureTables(crack, flaws, shared, tabulateLoads));
  return {
    structures: structures.map((structure) => ({ ...structure, tables: tables[cracks.indexOf(structure.crack)] })),
    birthsOf: (flaw, structure) => structure.tables.birthsOf(distributions.get(flaw) ?? flawDistribution(flaw)),
    toughness,
    removesBroken,
    flightHours,
    sizingError,
    resolution,
  };
}
