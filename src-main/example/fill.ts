import { randomUUID } from 'node:crypto';
import { runCase } from '../../src-engine/analyses';
import { casesInOrder } from '../../src-shared/project/control-points';
import { fitsOf } from '../../src-shared/project/fits';
import { takeFit } from '../../src-shared/project/take-fit';
import { today } from '../../src-shared/today';
import { additionOf } from '../project/add-cases';
import { offerOf } from '../project/fit-offer';
import type { ProjectStore } from '../project/store';
import { fittedControlPoint, livedControlPoint, publishedSections, trackedControlPoint } from './control-points';
import { exampleFits } from './fits';
import { exampleStudies } from './studies/all';
import { exampleSquadron } from './fleet';

/** Puts the example into an empty project. Its third control point takes values from the fits, as an analyst's would. */
export function fillWithExample(store: ProjectStore): void {
  const fits = exampleFits();
  const cases = [
    ...publishedSections,
    fittedControlPoint,
    livedControlPoint,
    trackedControlPoint,
    ...fits,
    ...exampleStudies,
  ].map((draft) => ({
    file: store.path,
    draft,
  }));
  store.edit(additionOf(cases, store));

  const caseIds = [casesInOrder(store.project)[publishedSections.length].id];
  fitsOf(store.project).forEach((fit, i) => {
    const result = runCase(fits[i]);
    const edit =
      result.kind === 'fit' && takeFit(offerOf(fit, store.project, result), { caseIds }, store.project, randomUUID);
    if (edit) store.edit(edit);
  });
  store.edit(exampleSquadron(store.project, today()));
}
