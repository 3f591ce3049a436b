export const board = {
  tabs: { status: 'Status', due: 'Due list', findings: 'Findings', forecast: 'Forecast', logs: 'Logs' },
};
