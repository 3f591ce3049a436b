import type { Draft } from '../../src-engine/input/draft';
import { defaultCriteria } from '../../src-engine/risk/criteria';
import { asDraft, listOf } from '../../src-shared/project/drafts';
import { resolveCase } from '../../src-shared/project/links';
import { blankInput } from '../inputs/role-forms';
import { changeSection } from '../section/change-section';
import { useResultChoices } from '../section/result-choices';
import { currentProject, requestFocus } from '../state';
import { currentWording } from '../state/wording';

/** So that a new plan's times are round ones. */
const FIRST_STEP = 10;

/** Gives a section a plan to its acceptable risk, with the POD of its last inspection, and opens it. */
export function startPlan(caseId: string): void {
  changeSection(caseId, 'plan', (draft) => {
    const criteria = asDraft(resolveCase(draft, currentProject()).criteria);
    const limit = asDraft(criteria.sfpof).acceptable ?? defaultCriteria.sfpof.acceptable;
    const pod = listOf(draft.inspections).at(-1)?.pod ?? blankInput('pod');
    return { ...draft, plan: { limit, pod, step: FIRST_STEP } };
  });
  useResultChoices.setState({ tab: 'plan' });
  requestFocus(['plan', 'limit']);
}

/** Adds a method to compare, as a copy of the plan's own, and opens it. */
export function addOption(caseId: string): void {
  const options = listOf(currentProject().cases[caseId].draft.planOptions);
  changeSection(caseId, 'planOptions', (draft) => {
    const plan: Partial<Draft> = asDraft(draft.plan);
    const { pod = blankInput('pod'), probability } = plan;
    const name = currentWording().t('plan.options.numbered', { number: options.length + 1 });
    return { ...draft, planOptions: [...options, { name, pod, ...(probability !== undefined && { probability }) }] };
  });
  requestFocus(['planOptions', options.length, 'name']);
}
