import type { ReactElement } from 'react';
import { DatasetScreen } from '../datasets/DatasetScreen';
import { DatasetsScreen } from '../datasets/DatasetsScreen';
import { FitsScreen } from '../fits/FitsScreen';
import { ControlPointScreen } from '../overview/ControlPointScreen';
import { OverviewScreen } from '../overview/OverviewScreen';
import { ReportScreen } from '../report/ReportScreen';
import { SettingsScreen } from '../settings/SettingsScreen';
import type { View } from '../state';
import { StudiesScreen } from '../studies/StudiesScreen';
import { AircraftPage } from '../fleet/AircraftPage';
import { FleetScreen } from '../fleet/FleetScreen';
import { CaseScreen } from './CaseScreen';

export function Screen({ view }: { view: View }): ReactElement {
  switch (view.screen) {
    case 'overview':
      return <OverviewScreen />;
    case 'controlPoint':
      return <ControlPointScreen caseId={view.id} />;
    case 'case':
      return <CaseScreen caseId={view.id} />;
    case 'fleet':
      return view.aircraftId ? <AircraftPage aircraftId={view.aircraftId} /> : <FleetScreen />;
    case 'fits':
      return <FitsScreen />;
    case 'studies':
      return <StudiesScreen />;
    case 'datasets':
      return <DatasetsScreen />;
    case 'dataset':
      return <DatasetScreen id={view.id} />;
    case 'reports':
      return <ReportScreen tab={view.tab} />;
    case 'settings':
      return <SettingsScreen />;
  }
}
