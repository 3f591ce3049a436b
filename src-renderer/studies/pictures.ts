import { useEffect, useState } from 'react';
import type { Kind, PicturesOf } from '../../src-engine/analyses';
import type { Draft } from '../../src-engine/input/draft';
import { api } from '../state';

/** The live pictures of the inputs of a self-contained draft of that kind. Keep `draft` the same object between edits. */
export function usePictures<K extends Kind>(kind: K, draft: Draft): PicturesOf<K> | undefined {
  const [pictures, setPictures] = useState<PicturesOf<K>>();
  useEffect(() => {
    let wanted = true;
    void api.pictures('inputs', { ...draft, kind }).then((outcome) => {
      if (!wanted) return;
      if (!outcome.ok) setPictures(undefined);
      else if (outcome.value) setPictures(outcome.value as PicturesOf<K>);
    });
    return () => {
      wanted = false;
    };
  }, [kind, draft]);
  return pictures;
}
