import { bell, flawOf, geometryOf, growthOf, lognormalMarks, podOf } from './curves';
import { damageOf, materialsOf } from './damage';

// The risk model by plain sums. Each generation of flaws is summed over its size at birth, on a fixed fine grid, and
// each size is followed through its whole life. Nothing is fitted, adapted or pruned, and no code is the engine's.

const RULE = [-1, 1].flatMap((side) => [
  [0.5 + side * 0.1699905217924281, 0.3260725774312731],
  [0.5 + side * 0.4305681557970263, 0.1739274225687269],
]);

function structuresOf(input) {
  const build = (own) => {
    const [growth, geometry] = [growthOf(own.growth ?? input.growth), geometryOf(own.geometry ?? input.geometry)];
    const byRule = Math.min(geometry.reaching(input.toughness.mean / input.maxStress.location), growth.sizes.at(-1));
    const criticalSize = own.criticalSize ?? (own.growth || own.geometry ? byRule : (input.criticalSize ?? byRule));
    const marks = [...growth.sizes, ...geometry.sizes];
    for (let size = criticalSize; size > 1e-6 * criticalSize; size /= size > 0.003 * criticalSize ? 1.06 : 1.3) {
      marks.push(size);
    }
    const repairs = own.repairs ?? input.repairs ?? [];
    return { name: own.name, flaw: flawOf(own.flaw), growth, geometry, criticalSize, marks, repairs };
  };
  return [{ name: 'as-built', flaw: input.initialFlaw }, ...(input.configurations ?? [])].map(build);
}

/** The size of a crack after so many hours of its table, which may be fewer than none. */
const grown = ({ growth }, size, hours) => (hours === 0 ? size : growth.size(growth.age(size) + hours));

/** The size at birth of the crack that has `size` after these steps. */
const sizeAtBirth = (steps, size) =>
  steps.reduceRight(
    (later, { structure, hours }) => (hours && later > 0 ? grown(structure, later, -hours) : later),
    size,
  );

/**
 * Follows one size at birth through the steps: flights, inspections' chances, and changes of structure. Gives the
 * share that is left in each material, and what the last step did.
 */
function follow({ steps, conditional, weights }, born, flying) {
  let [size, share, stretch] = [born, 1, 1];
  const exposures = new Float64Array(weights.length);
  for (const [i, { structure, hours, damage, speed, chance }] of steps.entries()) {
    const last = i === steps.length - 1;
    if (chance) share *= chance(size);
    if (share === 0) return undefined;
    const end = hours ? grown(structure, size, hours) : size;
    const critical = end >= structure.criticalSize;
    if (critical && !last) return undefined;
    let loadLoss = 0;
    if (hours && (conditional || (last && flying))) {
      const [from, to] = [size, Math.min(end, structure.criticalSize)].map(damage.integrals);
      for (let k = 0; k < weights.length && to[k] > 0; k++) {
        const added = Math.max(0, to[k] - from[k]) / speed;
        if (last && flying)
          loadLoss += conditional ? -weights[k] * Math.exp(-exposures[k]) * Math.expm1(-added) : added;
        exposures[k] += added;
      }
    }
    if (hours) stretch *= structure.growth.speed(end) / structure.growth.speed(size);
    size = end;
    if (!last) continue;
    let alive = 0;
    const left = exposures;
    for (let k = 0; k < weights.length; k++) {
      alive += left[k] = conditional && exposures[k] > 0 ? weights[k] * Math.exp(-exposures[k]) : weights[k];
    }
    return { size, share, stretch, critical, loadLoss, left, alive };
  }
}

/** Calls `visit` with what became of each size at birth of a generation, and the mass that it stands for. */
function sumOver(line, lastMarks, visit, flying = false) {
  const { flaw, steps, mass } = line;
  const marks = [...flaw.marks];
  steps.forEach(({ structure, marks: own }, i) => {
    const { criticalSize, growth } = structure;
    const isLast = i === steps.length - 1;
    const arriving = steps[i - 1]?.structure.growth !== growth;
    const before = [...(own ?? []), criticalSize, ...(own || arriving ? growth.sizes : [])];
    const leaving = steps[i + 1]?.structure === structure ? [] : growth.sizes;
    const after = [
      criticalSize,
      ...leaving,
      ...(isLast ? [...(flying || line.conditional ? structure.marks : []), ...lastMarks] : []),
    ];
    marks.push(...before.map((size) => sizeAtBirth(steps.slice(0, i), size)));
    marks.push(...after.map((size) => sizeAtBirth(steps.slice(0, i + 1), size)));
  });
  if (flying) {
    const { marks: all, criticalSize } = steps.at(-1).structure;
    const large = all.filter((size) => size > criticalSize / 10);
    marks.push(...large.map((size) => sizeAtBirth(steps.slice(0, -1), size)), ...steps[0].structure.geometry.sizes);
  }
  const [least, most] = [Math.min(...flaw.marks), Math.min(Math.max(...flaw.marks), steps[0].structure.criticalSize)];
  const sizes = [...new Set([least, most, ...marks.filter((size) => size > least && size < most)])].sort(
    (a, b) => a - b,
  );
  const take = (born, weight) => {
    const fate = weight > 1e-36 && follow(line, born, flying);
    if (fate) visit(fate, mass * weight * fate.share);
  };
  take(least / 2, flaw.below(least));
  for (let i = 1; i < sizes.length; i++) {
    const width = Math.log(sizes[i] / sizes[i - 1]);
    for (const [x, weight] of RULE) {
      const born = sizes[i - 1] * Math.exp(x * width);
      take(born, weight * width * born * flaw.density(born));
    }
  }
}

/** The unnormalised masses, flows and losses of locations whose cracks all grow at one speed. */
function lifeAt(input, structures, damages, speed) {
  const { inspections = [], modifications = [], usage = [], times, sizingError = 0.2 } = input;
  const conditional = input.method === 'conditional';
  const named = (name) => structures.find((structure) => structure.name === name);
  const flown = input.flown ?? Math.max(0, ...inspections.filter(({ findings }) => findings).map(({ time }) => time));
  const life = { points: new Map(), inspections: [], evidence: 1 };
  let [now, sizeLoss, loadLoss, lines] = [0, 0, 0, []];
  let flownTo;

  const beget = (structure, flaw, mass) => {
    sizeLoss += mass * flaw.above(structure.criticalSize);
    const { weights } = damages(structure, input.maxStress);
    if (mass > 0) lines.push({ flaw, mass, conditional, weights, steps: [{ structure }] });
  };
  const structureOf = (line) => line.steps.at(-1).structure;
  const unfailed = (weigh = () => 1, marks = [], among = lines) => {
    let sum = 0;
    for (const line of among) {
      sumOver(line, marks, (fate, mass) => (sum += fate.critical ? 0 : mass * fate.alive * weigh(fate.size)));
    }
    return sum;
  };

  const fly = (time) => {
    const { severity = 1, maxStress = input.maxStress } = usage.findLast(({ from }) => from <= now) ?? {};
    const point = { mass: 0, sizeFlow: 0, loadFlow: 0 };
    for (const line of lines) {
      const structure = structureOf(line);
      const damage = damages(structure, maxStress);
      const flight = { structure, damage, speed: speed * severity, hours: speed * severity * (time - now) };
      const before = line.steps.at(-1);
      line.steps.push(flight);
      const add = (fate, mass) => {
        loadLoss += mass * fate.loadLoss;
        if (fate.critical) return void (sizeLoss += mass * fate.alive);
        point.mass += mass * fate.alive;
        const rates = damage.rates(fate.size);
        for (let k = 0; k < rates.length; k++) point.loadFlow += mass * fate.left[k] * rates[k];
      };
      sumOver(line, [], add, true);
      const born = sizeAtBirth(line.steps, structure.criticalSize * (1 - 1e-10));
      const front = born > 0 ? follow(line, born) : undefined;
      if (front) {
        const arriving = (line.flaw.density(born) / front.stretch) * structure.growth.speed(front.size) * flight.speed;
        point.sizeFlow += line.mass * front.share * front.alive * arriving;
      }
      if (before.damage === damage && before.speed === flight.speed) before.hours += line.steps.pop().hours;
    }
    [now, flownTo] = [time, point];
    life.points.set(time, { ...point, sizeLoss, loadLoss });
  };

  const inspect = (inspection) => {
    const { found, missed, marks } = podOf(inspection);
    const [finding] = inspection.findings ?? [];
    const outcome = { mass: flownTo?.mass ?? unfailed(), found: new Map(structures.map(({ name }) => [name, 0])) };
    const births = [];
    for (const structure of structures) {
      const own = lines.filter((line) => structureOf(line) === structure);
      const stay = [{ to: structure.name, flaw: input.repairFlaw && flawOf(input.repairFlaw) }];
      const repairs = structure.repairs.length > 0 ? structure.repairs : stay;
      repairs.forEach(({ to, upTo = Infinity, flaw = named(to).flaw }, i) => {
        const from = repairs[i - 1]?.upTo ?? 0;
        const fits = (size) => size > from && size <= upTo;
        const edges = [from, upTo].filter((size) => size > 0 && size < structure.criticalSize);
        let mass = unfailed((size) => (fits(size) ? found(size) : 0), [...marks, ...edges], own);
        outcome.found.set(to, outcome.found.get(to) + mass);
        if (finding?.size) {
          const measured = (size) => (found(size) * bell(Math.log(finding.size / size) / sizingError)) / sizingError;
          const near = [...marks, ...lognormalMarks(finding.size, sizingError)];
          mass = fits(finding.size) ? unfailed(measured, near, own) : 0;
        }
        births.push([named(to), flaw, mass]);
      });
    }
    life.inspections.push(outcome);
    flownTo = undefined;
    for (const line of lines) line.steps.push({ structure: structureOf(line), chance: missed, marks });
    if (finding) lines = [];
    if (finding || !inspection.findings) for (const birth of births) beget(...birth);
  };

  const modify = ({ to, cracks }) => {
    const structure = named(to);
    if (cracks === 'removed') {
      const mass = unfailed();
      lines = [];
      return beget(structure, structure.flaw, mass);
    }
    for (const line of lines) {
      line.steps.push({ structure });
      sumOver(line, [], (fate, mass) => (sizeLoss += fate.critical ? mass * fate.alive : 0));
    }
  };

  beget(structures[0], structures[0].flaw, 1);
  const stops = [...times, flown, ...[...inspections, ...modifications].map(({ time }) => time)];
  for (const time of [...new Set([...stops, ...usage.map(({ from }) => from)])].sort((a, b) => a - b)) {
    if (time > 0) fly(time);
    inspections.filter((each) => each.time === time).forEach(inspect);
    modifications.filter((each) => each.time === time).forEach(modify);
    if (time === flown && (flown > 0 || inspections.some(({ findings }) => findings))) {
      [life.evidence, sizeLoss, loadLoss] = [unfailed(), 0, 0];
    }
  }
  return { ...life, flown };
}

/** `series` at the case's `times`, none of which may be 0, and each inspection's `found`, whole and by repair. */
export function plainSums(input, speedStep = 0.1) {
  const structures = structuresOf(input);
  const stresses = [input.maxStress, ...(input.usage ?? []).flatMap(({ maxStress }) => maxStress ?? [])];
  const materials = materialsOf(input.toughness, stresses);
  const known = new Map();
  const damages = (structure, stress) => {
    const key = `${structure.name} ${stress.location} ${stress.scale}`;
    if (!known.has(key)) known.set(key, damageOf(structure, stress, materials, input));
    return known.get(key);
  };

  const scatter = input.growthScatter ?? 0;
  const scores = scatter ? Array.from({ length: Math.ceil(14 / speedStep) }, (_, i) => i * speedStep - 5) : [0];
  const lives = scores.map((score) => lifeAt(input, structures, damages, Math.exp(scatter * score)));
  const mean = (of) => lives.reduce((sum, life, i) => sum + (scatter ? speedStep * bell(scores[i]) : 1) * of(life), 0);

  const evidence = mean((life) => life.evidence);
  const conditional = input.method === 'conditional';
  const series = input.times.map((time) => {
    const [mass, sizeFlow, loadFlow, sizeLoss, loadLoss] = ['mass', 'sizeFlow', 'loadFlow', 'sizeLoss', 'loadLoss'].map(
      (key) => mean((life) => life.points.get(time)[key]),
    );
    const ahead = time > lives[0].flown;
    const [lambda1, lambda2] = [sizeFlow / mass, loadFlow / (conditional || !ahead ? mass : evidence)];
    const [bySize, byLoad] = [sizeLoss / evidence, loadLoss / evidence];
    const cumulative = conditional ? bySize + byLoad : bySize - (1 - bySize) * Math.expm1(-byLoad);
    const left = mass / (ahead ? evidence : 1);
    return { time, lambda1, lambda2, lambda: lambda1 + lambda2, cumulative: ahead ? cumulative : 0, left };
  });
  const inspections = lives[0].inspections.map((_, i) => {
    const mass = mean((life) => life.inspections[i].mass);
    const repairs = structures.map(({ name }) => ({
      to: name,
      found: mean((life) => life.inspections[i].found.get(name)) / mass,
    }));
    return { found: repairs.reduce((sum, { found }) => sum + found, 0), repairs, left: mass };
  });
  return { series, inspections, evidence };
}
