export const workstationMessages = {};

export const dialogs = {};
