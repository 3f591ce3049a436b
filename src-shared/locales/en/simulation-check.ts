export const check = {
  title: 'Independent check',
  explanation:
    'Simulates the lives of many locations, with random flaws, toughness and growth, and holds the conditional method’s probability of failure against them. The simulation shares only the input curves with that method. It takes a few seconds, and is then printed in the report.',
  start: 'Run the check',
  help: {
    seed: 'The same seed gives the same numbers. Another seed gives an independent repeat.',
    lives: 'More lives narrow the band, and take longer.',
  },
  verdicts: { agrees: 'Agrees', disagrees: 'Disagrees', inconclusive: 'Inconclusive' },
  findings: {
    agrees:
      'The conditional result lies within the simulation’s band at every time checked at which F is above {{floor, limit}}.',
    disagrees:
      'The conditional result lies outside the simulation’s band at {{count}} of the times, first at {{time, hours}} h.',
    inconclusive:
      'The simulation is too thin to judge at {{count}} of the times, first at {{time, hours}} h: simulate more lives.',
    found: {
      disagrees:
        'The share found lies outside the simulation’s band at {{count}} of the inspections, first at {{time, hours}} h.',
      inconclusive:
        'The simulation is too thin to judge the share found at {{count}} of the inspections, first at {{time, hours}} h: simulate more lives.',
    },
    negligible: 'F is not above {{floor, limit}} within the service life, so F cannot be judged.',
  },
  facts: {
    lives: 'Lives',
    livesAndSeed: '{{lives, exact}}, from seed {{seed}}',
    deviation: 'Largest deviation',
    band: 'Widest band',
    plusMinus: '± {{share, percent}}',
    effective: 'Effective lives',
    found: 'Shares found by inspections',
    agreeing: '{{agreeing}} of {{all}} agree',
    atLeast: 'at least {{lives, exact}}',
  },
  basis:
    'The band has {{confidence, percent}} confidence at all its times together, and is widened by {{allowance, percent}} for numerical error.',
  record: 'F counts from {{flown, exact}} h flown. Each simulated life is weighted by its chance of giving the record.',
  scope: 'The check is of the conditional method, whichever method the case uses. It does not check the inputs.',
  charts: {
    curves: 'F(t) by simulation and by the conditional method',
    ratio: 'The conditional F(t) as a ratio to the simulated one, with the band',
    ratioAxis: 'Ratio − 1',
    percent: '%',
    ratioSeries: 'Conditional / simulated − 1',
    outside: 'Outside the band',
    floor: 'Judged above this line',
  },
  columns: {
    simulated: 'Simulated',
    low: 'Band, lower edge',
    high: 'Band, upper edge',
    effective: 'Effective lives',
    verdict: 'Verdict',
  },
  line: '{{name}}: {{value}}',
};
