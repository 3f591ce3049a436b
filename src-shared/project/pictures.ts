import type { Draft } from '../../src-engine/input/draft';
import { pictureSchema, type Picture } from '../../src-engine/input/fields';

export const MAX_PICTURE_MEGABYTES = 10;
export const MAX_PICTURE_MEGAPIXELS = 25;

/** The picture attached to a case. */
export const pictureOf = (draft: Draft): Picture | undefined => pictureSchema.safeParse(draft.picture).data;
