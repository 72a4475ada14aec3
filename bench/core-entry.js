export { readFile } from '../src-core/formats/read-file';
export { limitsOf } from '../src-core/model/problem';
export { toFloat } from '../src-core/number/rational';
export { pivotOf } from '../src-core/simplex/run';
export { entryAt, widthOf, costEntry } from '../src-core/simplex/tableau';
export { DEFAULT_OPTIONS, solve } from '../src-core/solve';
export * as models from '../tests/support/models';
