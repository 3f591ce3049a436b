import { fleetOf, type Project } from '../../src-shared/project/model';
import { useNavigation, type View } from './navigation';
import { currentProject, useProject } from './session';

const overview: View = { screen: 'overview' };
const fleet: View = { screen: 'fleet' };
const datasetList: View = { screen: 'datasets' };

/** Deletion and Undo can take away what a view shows; it then gives way to the list above it. */
function withinProject(view: View, project: Project): View {
  const { cases, datasets } = project;
  if (view.screen === 'fleet') return view.aircraftId && !(view.aircraftId in fleetOf(project).aircraft) ? fleet : view;
  if (view.screen === 'dataset') return Object.hasOwn(datasets, view.id) ? view : datasetList;
  return 'id' in view && !Object.hasOwn(cases, view.id) ? overview : view;
}

export function useView(): View {
  const view = useNavigation((navigation) => navigation.view);
  return useProject((project) => withinProject(view, project));
}

export function currentView(): View {
  return withinProject(useNavigation.getState().view, currentProject());
}
