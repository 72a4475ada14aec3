import type { NumberFault } from './number/read';

/** Why some input cannot be read. The catalogues turn it into a sentence. */
export type Fault =
  | NumberFault
  | { readonly kind: 'empty-rhs' }
  | { readonly kind: 'repeated-name'; readonly name: string }
  | { readonly kind: 'range-on-equation' }
  | { readonly kind: 'bad-chain' }
  | { readonly kind: 'empty-file' }
  | { readonly kind: 'not-text' }
  | { readonly kind: 'file-too-large' }
  | { readonly kind: 'too-many-constraints' }
  | { readonly kind: 'too-many-variables' }
  | { readonly kind: 'no-variables' }
  | { readonly kind: 'expected'; readonly wanted: Wanted; readonly found: string | null }
  | { readonly kind: 'unsupported'; readonly feature: Unsupported }
  | { readonly kind: 'impossible-bound'; readonly name: string }
  | { readonly kind: 'damaged-file'; readonly field: string | null }
  | { readonly kind: 'newer-format'; readonly version: number };

export type Wanted =
  'objective' | 'term' | 'number' | 'relation' | 'variable' | 'section' | 'line-end';
export type Unsupported = 'quadratic' | 'sos' | 'semi-continuous' | 'indicator';

/** Something that was read or written in one of several possible ways. */
export type Warning =
  | { readonly kind: 'relaxed'; readonly count: number }
  | { readonly kind: 'renamed'; readonly from: string; readonly to: string }
  | { readonly kind: 'assumed-non-negative'; readonly name: string }
  | { readonly kind: 'letter-case'; readonly first: string; readonly other: string }
  | { readonly kind: 'missing-end'; readonly keyword: string };

/** Counted from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface LocatedFault {
  readonly fault: Fault;
  readonly place: Place | null;
}
