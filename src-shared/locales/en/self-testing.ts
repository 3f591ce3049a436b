export const selfTesting = {
  help: 'run the built-in verification cases',
  cases: 'Verification cases',
  running: 'Running the verification cases on this computer…',
  allPassed: 'Engine {{version}} passes all of its verification cases ({{total}}) on this computer.',
  someFailed:
    'Engine {{version}} FAILS verification cases on this computer: {{failed}} of {{total}}. Do not rely on its results.',
  columns: {
    name: 'Case',
    basis: 'Basis',
    expected: 'Expected',
    result: 'Result',
    tolerance: 'Tolerance',
    outcome: 'Outcome',
  },
  passed: 'passed',
  failed: 'FAILED',
};
