/** The report's cover, its front and back matter, and the general parts of its method. */
export const documentTexts = {
  draft: 'DRAFT',
  draftNotice: 'DRAFT: this report has not been issued.',
  fingerprint: 'Fingerprint (SHA-256) {{fingerprint}}',
  revision: 'rev. {{revision}}',
  contents: 'Contents',
  overview: 'Overview of the results',
  studies: 'Studies',
  appendix: 'Appendix {{letter}}. {{title}}',
  picture: '{{title}} ({{name}}).',
  cover: {
    number: 'Report number',
    revision: 'Revision',
    status: 'Status',
    issued: 'Issued by {{name}} on {{date}}, {{time}} UTC',
    fingerprint: 'Fingerprint',
    prepared: 'Prepared',
    checked: 'Checked',
    approved: 'Approved',
    person: 'Name and role',
    signature: 'Signature',
  },
  summary: {
    rank: 'No.',
    brackets: 'In brackets is the criterion that the verdict was read from. Times are flight hours.',
  },
  scope: {
    title: 'Scope and criteria',
    guide:
      'This report estimates the risk that fatigue cracks break the structure at its control points: the places that are watched for cracks. Where a crack crosses a hole, its path is divided into sections a, b and so on, each with its own inputs and verdict. A verdict compares the highest risk within the service life with the criteria below.',
  },
  omitted: {
    title: 'What is left out',
    nothing: 'Nothing has been left out of this report.',
    notice: 'This report is abridged. “Scope and criteria” lists what is left out.',
    parts: 'The analyst has left out these parts:',
    cases:
      'The analyst has left out the chapters below. A control point among them still counts in the summary and in the aircraft’s total.',
    chapter: 'Chapter left out',
  },
  parts: {
    inputs: 'the inputs and their sources',
    pointTables: 'the tables of input points',
    charts: 'the charts',
    resultTables: 'the tables of risk against time',
    plans: 'the inspection plans',
    crackSizes: 'the crack sizes',
    sensitivity: 'the sensitivity studies',
    check: 'the independent checks',
    paths: 'the whole paths',
    fits: 'the fits',
    fleet: 'the fleet’s chapter',
    logs: 'the fleet’s logs',
    studies: 'the studies',
    method: 'the method and the references',
    selfTest: 'the self-test',
  },
  method: {
    title: 'Risk at a control point',
    origin:
      'The model is that of Woch [1] and of Woch, Kurdelski and Matyjewski [2]. It follows one location through the service life, and asks how likely it is to break in the next hour, in the next flight, and by a given time.',
    sum: 'The rates and the probability of failure in one flight are then',
    path: 'The sections’ lives are independent. While the path before it holds, a later section’s crack grows at the share r of its own speed. With T the life of the path so far and U the section’s life on its own clock, the longer path lasts max(T, U + (1 − r) T). At r = 0 that is the sum of the lives. The bound takes every r = 1: members side by side, whose F is the product of theirs. Inspections count in the first section only, which errs on the safe side.',
    totalTitle: 'Several locations, and the aircraft',
    total:
      'Control point i stands for nᵢ like locations, and counts as failed when its first section fails. All locations are taken as independent, so that',
    supplementsTitle: 'Further analyses',
    plan: 'An inspection plan places each further inspection at the first time at which the single-flight probability of failure reaches the plan’s limit. Where an inspection buys less than the least interval, the part must be replaced. A plan is a proposal: results that assume it are marked.',
    sensitivity:
      'A sensitivity study moves one input at a time and computes the risk again. The mean and the standard deviation of the toughness move to the ends of their 90 % intervals where the number of specimens is known, as in [1]; the other inputs move by a stated share.',
    check:
      'An independent check estimates the risk again by simulation, and compares the two results within the simulation’s sampling error. It tests the arithmetic, not the inputs or the model.',
    limitsTitle: 'Assumptions and limits',
    limits: {
      crack: 'Each location holds one crack from the start. Cracks neither meet nor shed load to one another.',
      growth:
        'Every crack follows the one growth curve, unless a scatter is given: each location’s cracks then run along it at a lognormal speed. Real scatter can raise an early risk by orders of magnitude.',
      loads:
        'The peak stresses of flights are independent, and keep one distribution through each period of usage. Initial size, toughness and stress are independent of one another.',
      fracture: 'Fracture is linear-elastic. Corrosion and accidental damage are not modelled.',
      tails:
        'Small risks come from the far tails of the distributions, beyond the data that they were fitted to. The stated numerical error is that of the computation alone: the uncertainty of the inputs is usually far larger.',
    },
    symbolsTitle: 'Symbols',
    symbols: {
      time: 'time in service, and a crack’s age along the growth curve, in flight hours',
      flight: 'mean length of a flight',
      size: 'crack size, and its critical value',
      geometry: 'stress intensity factor per unit of stress, K/σ',
      toughness: 'fracture toughness',
      stress: 'probability that a flight’s peak stress is at most σ, with its scale and location',
      densities: 'densities of crack size and of toughness',
      rates: 'failure rate per hour, and its parts: by reaching the critical size, and by fracture under load',
      cumulative: 'probability of failure by the time t, and that of having reached the critical size',
      sfpof: 'single-flight probability of failure',
      pod: 'probability that an inspection detects a crack',
    },
  },
  references: {
    title: 'References',
    longeron: 'The risk model, its numerical scheme and the sensitivity study.',
    wingSpar: 'The risk model and its sections. In Polish.',
    paris: 'Life under a flight spectrum by the Paris law. In Polish.',
    fleet:
      'Inspection programmes for a fleet, and the replacement of aircraft. Summary of a doctoral thesis, in Latvian.',
    levels: 'The names of the levels of probability.',
    pod: 'Probability of detection from signal data.',
    rainflow: 'Rainflow counting of a stress history.',
  },
  selfTest: {
    title: 'Self-test of the program',
    purpose:
      'The program ran its built-in verification cases on the machine that made this report. Each compares a computed result with a value that is known by other means. They test the program, not this project’s inputs.',
    passed: 'The self-test passed',
    failed: 'The self-test failed',
    distrust: 'The program did not reproduce its verification cases on this machine. Do not rely on this report.',
    tally: 'Cases within their tolerance: {{passed}} of {{total}}. Engine {{engine}}.',
    caption: 'The verification cases. A tolerance is the largest relative difference that passes.',
  },
};

export const documentMessages = {
  'report-picture-unprintable':
    'The picture “{{name}}” is damaged or missing, so the report was not made. Attach it again as a PNG or JPEG file, or remove it.',
};
