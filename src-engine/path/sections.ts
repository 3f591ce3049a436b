import type { Gumbel } from '../distributions/schema';
import { message, type Message } from '../messages/message';
import { flownOf, hasRecord, loadingOf, type Loading } from '../risk/life/events';
import type { RiskCase } from '../risk/schema';

/** The highest severity that a section meets before `horizon`, with a peak stress that covers all of its periods'. */
function hardestLoading(section: RiskCase, horizon: number): Loading {
  const periods = (section.usage ?? []).filter(({ from }) => from < horizon);
  const loadings = [...(periods.some(({ from }) => from === 0) ? [] : [{}]), ...periods].map((usage) =>
    loadingOf(section, usage),
  );
  const highest = (name: 'location' | 'scale'): number => Math.max(...loadings.map(({ maxStress }) => maxStress[name]));
  return {
    severity: Math.max(...loadings.map(({ severity }) => severity)),
    maxStress: { type: 'gumbel', location: highest('location'), scale: highest('scale') },
  };
}

/**
 * A later section as the path counts it. Its events are at the aircraft's hours, which have no fixed place on its own
 * clock. So it is flown at its hardest throughout, and is never inspected, repaired or modified.
 */
export function asLaterSection(section: RiskCase, horizon: number): RiskCase {
  return {
    ...section,
    serviceLife: horizon,
    usage: section.usage?.length ? [{ from: 0, ...hardestLoading(section, horizon) }] : undefined,
    inspections: undefined,
    plan: undefined,
    configurations: undefined,
    repairs: undefined,
    modifications: undefined,
    flown: undefined,
  };
}

/** The stress that one flight in some 10⁶ exceeds, by which two usages are compared. */
const RARE_SCALES = 14;
const rareStress = ({ location, scale }: Gumbel): number => location + RARE_SCALES * scale;

/** How much harder than its own case a section is flown at the worst. */
function hardship(section: RiskCase, horizon: number): { severity: number; stress: number } {
  const { severity, maxStress } = hardestLoading(section, horizon);
  return { severity, stress: Number((rareStress(maxStress) / rareStress(section.maxStress)).toPrecision(3)) };
}

function firstSectionMessages(first: RiskCase): Message[] {
  const flown = flownOf(first);
  return [
    message('info', 'path-first-inspections'),
    first.earlyGrowth ? message('info', 'path-first-early-growth') : [],
    flown > 0 ? message('info', 'path-flown', { flown }) : [],
    first.modifications?.length ? message('info', 'path-first-modified') : [],
  ].flat();
}

function laterSectionMessages(section: RiskCase, number: number, first: RiskCase, horizon: number): Message[] {
  const { inspections = [], plan, usage, modifications } = section;
  const [own, firsts] = [hardship(section, horizon), hardship(first, horizon)];
  const milder = (name: keyof typeof own): boolean => firsts[name] > own[name];
  return [
    inspections.length > 0 || plan ? message('info', 'path-inspections-ignored', { number }) : [],
    usage?.length ? message('info', 'path-hardest-usage', { number, ...own }) : [],
    milder('severity') || milder('stress') ? message('warning', 'path-milder-usage', { number, ...firsts }) : [],
    modifications?.length ? message('warning', 'path-modifications-ignored', { number }) : [],
    inspections.some(({ findings }) => findings?.length) ? message('warning', 'path-finding-ignored', { number }) : [],
    hasRecord(section) ? message('info', 'path-record-ignored', { number }) : [],
  ].flat();
}

/** What the path makes of each section's life. */
export function sectionMessages(sections: RiskCase[], horizon: number): Message[] {
  return sections.flatMap((section, place) => {
    const { method, serviceLife: life } = section;
    const number = place + 1;
    return [
      place === 0 ? firstSectionMessages(section) : laterSectionMessages(section, number, sections[0], horizon),
      method === 'astrass' ? message('info', 'path-astrass', { number }) : [],
      life < horizon ? message('info', 'path-beyond-life', { number, horizon, life }) : [],
    ].flat();
  });
}
