import { bilingual, plural } from '../language';
import { Z } from '../notation';
import { joined, listed, say, type Rich } from '../rich';

export const plot = bilingual(
  {
    emptyRegion: say`The feasible region is empty.`,
    region: (vertices: readonly Rich[], open: boolean) =>
      say`The feasible region is ${open ? 'unbounded' : 'bounded'}, with ${plural(vertices.length, 'the vertex', 'vertices')} ${listed(vertices, 'and')}.`,
    regionWithLine: say`The feasible region holds a whole line, so it has no vertex.`,
    path: (points: readonly Rich[]) => say`The tableaux visit ${joined(points, ', then ')}.`,
    progress: (values: readonly Rich[]) => say`${Z} by tableau: ${joined(values, '; ')}.`,
    tableauAxis: 'tableau',
    samePoint: 'same point',
  },
  {
    emptyRegion: say`La región factible está vacía.`,
    region: (vertices, open) =>
      say`La región factible es ${open ? 'no acotada' : 'acotada'}, con ${plural(vertices.length, 'el vértice', 'vértices')} ${listed(vertices, 'y')}.`,
    regionWithLine: say`La región factible contiene una recta entera, así que no tiene vértices.`,
    path: (points) => say`Las tablas pasan por ${joined(points, ', luego ')}.`,
    progress: (values) => say`${Z} en cada tabla: ${joined(values, '; ')}.`,
    tableauAxis: 'tabla',
    samePoint: 'mismo punto',
  },
);
