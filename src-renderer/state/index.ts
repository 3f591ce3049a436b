export { answerOf, api } from './api';
export { edit, flush, mayEdit, newId, prepareEdit } from './editing';
export { navigate, requestFocus, useFocusRequest, type FocusRequest, type View } from './navigation';
export { announce } from './notices';
export { currentProject, useAssessment, useProject } from './session';
export { useWording } from './wording';
