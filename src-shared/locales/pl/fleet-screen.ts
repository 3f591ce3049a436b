import type * as en from '../en/fleet-screen';
import type { Translated } from '../translated';

export const board: Translated<typeof en.board> = {
  tabs: { status: 'Stan', due: 'Terminy', findings: 'Wykrycia', forecast: 'Prognoza', logs: 'Dzienniki' },
};
