// The statuses that the keys of `responses` stand for. Only literals narrow: beside `number`, a test for 200 would rule
// nothing out.

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Numbered<Text> = Text extends `${infer Value extends number}` ? Value : never;

export type Status<First extends number = 2 | 3 | 4 | 5> = Numbered<`${First}${Digit}${Digit}`>;
export type Exact<Key> = Key extends number | string ? Numbered<`${Key}`> : never;
export type Ranged<Key> = Key extends `${infer First extends number}${'XX' | 'xx'}` ? Status<First> : never;

/** A status goes before its range, and that before `default`, which takes what is left of `Others`. */
export type StatusesOf<Key, All, Others = Status> = Key extends 'default'
  ? Exclude<Others, Exact<All> | Ranged<All>>
  : Exact<Key> | Exclude<Ranged<Key>, Exact<All>>;
