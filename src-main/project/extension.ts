export const PROJECT_EXTENSION = 'longeron';
