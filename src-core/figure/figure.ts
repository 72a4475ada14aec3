import type { Geometry } from '../analysis/geometry';
import { flatScene, type FlatScene } from './flat/scene';
import { progressScene } from './progress';
import type { Scene } from './scene';
import { solidScene } from './solid/scene';
import type { Subject, Viewing } from './subject';

export type Plotted = Omit<Subject, 'geometry'> & { readonly geometry: Geometry | null };

/** The region where it can be drawn, and else z by tableau. */
export function sceneOf({ geometry, ...rest }: Plotted, viewing: Viewing): Scene | FlatScene {
  if (!geometry) return progressScene(rest.trail, viewing);
  return geometry.solid
    ? solidScene({ ...rest, geometry }, geometry.solid, viewing)
    : flatScene({ ...rest, geometry }, viewing);
}
