type PluralForms<English> = {
  [Key in keyof English as Key extends `${infer Stem}_other` ? `${Stem}_few` | `${Stem}_many` : never]: string;
};

/** The twin of some English texts: the same keys, and beside each `_other` the plural forms that English lacks. */
export type Translated<English> = English extends string
  ? string
  : { [Key in keyof English]: Translated<English[Key]> } & PluralForms<English>;
