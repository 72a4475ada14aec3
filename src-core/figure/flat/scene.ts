import { objectiveAt, objectiveTerms } from '../../model/problem';
import { equation, tuple, Z } from '../../text/notation';
import { variable } from '../../text/rich';
import { axesFor, drawAxes, drawGrid } from '../axes';
import { around, beside, Canvas } from '../canvas';
import { boundaryIn, contains, inset, minus, unit } from '../plane';
import type { Scene } from '../scene';
import { describeRegion, stopsOf, type Subject, type Viewing } from '../subject';
import { drawWalk } from '../walk';
import { Chart } from './chart';
import { fittedExtent } from './fit';
import { drawRegion } from './region';
import { drawWalls, labelWalls } from './walls';

/** The feasible region of two variables, with the walk on it. */
export function flatScene(subject: Subject, viewing: Viewing): Scene {
  const { problem, geometry, trail } = subject;
  const canvas = new Canvas(viewing.size, viewing.style);
  const axes = axesFor(viewing.size, fittedExtent(subject));
  const chart = new Chart(canvas, axes);
  const reach = inset(chart.box, -0.5);

  drawGrid(canvas, axes);
  const middle = drawRegion(chart, geometry);
  drawAxes(canvas, axes, [
    variable(problem.variables[0].name),
    variable(problem.variables[1].name),
  ]);
  const walls = drawWalls(chart, subject, viewing);

  const here = trail.at(viewing.selected)?.point;
  const z = here && objectiveAt(problem, here);
  const level =
    z &&
    chart.halfPlane({
      terms: objectiveTerms(problem),
      relation: '<=',
      rhs: z.sub(problem.constant),
    });
  const levelLine = level ? boundaryIn(chart.box, level) : null;
  canvas.line('level', levelLine);

  const vertices =
    geometry.region.lines.length > 0
      ? []
      : geometry.region.vertices.filter((vertex) => contains(reach, chart.place(vertex)));
  for (const vertex of vertices) canvas.dot('vertex', chart.place(vertex), 3);
  drawWalk(
    canvas,
    reach,
    stopsOf(trail, (point) => chart.place(point)),
    viewing.selected,
    viewing.words,
  );

  for (const vertex of vertices) {
    const at = chart.place(vertex);
    canvas.label('quietLabel', tuple(vertex), around(at, 12, unit(minus(at, middle))));
  }
  labelWalls(chart, subject, walls, middle);
  if (z && level && levelLine)
    canvas.label('warmLabel', equation(Z, z), beside(levelLine, level.normal, 0.15), chart.box);
  return canvas.finish(describeRegion(subject, viewing.words));
}
