import { range } from '../lists';
import {
  limitsOf,
  valueOfTerms,
  type Constraint,
  type Interval,
  type Point,
  type Problem,
  type Term,
} from '../model/problem';
import { ONE, wholeMultiple, type Rational } from '../number/rational';
import { nullSpace, type Normal } from './cone';
import type { Polyhedron } from './polyhedron';
import { feasibleRegion } from './region';

/** One side of a constraint, or one bound of a variable. An equation is one wall with no inside. */
export interface Wall {
  readonly owner: { readonly kind: 'constraint' | 'variable'; readonly index: number };
  readonly row: Constraint;
  /** Whether the region would be the same without it. */
  readonly redundant: boolean;
}

/** The exact facts that a figure of two or three variables is drawn from. */
export interface Geometry {
  readonly region: Polyhedron;
  /** 0 for a point, 1 for a segment, and so on. Null for an empty region. */
  readonly dimension: number | null;
  readonly walls: readonly Wall[];
}

export function isTight({ terms, rhs }: Constraint, point: Point): boolean {
  return valueOfTerms(terms, point).equals(rhs);
}

function sidesOf(name: string, terms: readonly Term[], { lower, upper }: Interval): Constraint[] {
  const side = (relation: Constraint['relation'], rhs: Rational | null): Constraint[] =>
    rhs ? [{ name, terms, relation, rhs, otherLimit: null }] : [];
  return lower && upper?.equals(lower)
    ? side('=', lower)
    : [...side('>=', lower), ...side('<=', upper)];
}

function dimensionOf(vertices: readonly Point[], directions: readonly Point[]): number | null {
  if (vertices.length === 0) return null;
  const spanning = [
    ...vertices.map((vertex) => vertex.map((value, axis) => value.sub(vertices[0][axis]))),
    ...directions,
  ];
  const normals = spanning.map((vector): Normal =>
    wholeMultiple(vector).map((entry, axis) => [axis, entry]),
  );
  const axes = range(vertices[0].length).map((axis) =>
    vertices[0].map((_, index) => (index === axis ? 1n : 0n)),
  );
  return axes.length - nullSpace(axes, normals).length;
}

export function geometryOf(problem: Problem): Geometry {
  const region = feasibleRegion(problem);
  const directions = [...region.rays, ...region.lines];
  const dimension = dimensionOf(region.vertices, directions);

  // In a full region a wall matters if it holds a facet. In a flat one, if it touches at all.
  const isRedundant = (row: Constraint): boolean => {
    if (dimension === null) return false;
    const touched = dimensionOf(
      region.vertices.filter((vertex) => isTight(row, vertex)),
      directions.filter((direction) => valueOfTerms(row.terms, direction).n === 0n),
    );
    return touched === null || (dimension === problem.variables.length && touched < dimension - 1);
  };
  const walls = (kind: Wall['owner']['kind'], index: number, rows: readonly Constraint[]): Wall[] =>
    rows.map((row) => ({ owner: { kind, index }, row, redundant: isRedundant(row) }));

  return {
    region,
    dimension,
    walls: [
      ...problem.constraints.flatMap((row, index) =>
        walls('constraint', index, sidesOf(row.name, row.terms, limitsOf(row))),
      ),
      ...problem.variables.flatMap((bounds, variable) =>
        walls('variable', variable, sidesOf(bounds.name, [{ variable, coefficient: ONE }], bounds)),
      ),
    ],
  };
}
