export const selfTestTerms = { closedForm: 'closed form' };
export type SelfTestTerm = keyof typeof selfTestTerms;
