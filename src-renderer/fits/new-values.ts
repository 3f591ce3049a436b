import { updateFromFit, type FitOffer } from '../../src-shared/project/take-fit';
import { notice } from '../../src-shared/translation';
import { savedFirst } from '../commands/project-files';
import { announce, answerOf, api, currentProject, edit } from '../state';

/** A fit's values, once all that was typed has reached it; `null` if it has none, and the analyst has been told why. */
export async function currentOffer(fitId: string): Promise<FitOffer | null> {
  return (await savedFirst()) ? answerOf(api.fitOffer(fitId)) : null;
}

/** In order, since one fit may feed the next. A fit that has no result says why, and the rest still go. */
export async function takeNewValues(...fitIds: string[]): Promise<void> {
  for (const fitId of fitIds) {
    const offer = await currentOffer(fitId);
    if (!offer) continue;
    const update = updateFromFit(offer, currentProject());
    if (update) edit(update);
    else announce(notice('warning', 'import-nothing-to-take', { fit: offer.origin.name }));
  }
}
