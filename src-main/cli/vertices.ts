import { feasibleRegion } from '../../src-core/analysis/region';
import { generatorsJson } from '../../src-core/report/json';
import { generatorLines } from '../../src-core/report/terminal';
import { plainText } from '../../src-core/text/plain';
import { readArguments } from './arguments';
import { answerEach } from './each-file';
import { DECIMAL } from './load';
import type { Terminal } from './terminal';

export function verticesCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { words } = terminal;
  const { options, files } = readArguments(args, { ...DECIMAL, json: 'switch' }, words);
  return answerEach(files, options, terminal, ({ problem, warnings }) => {
    const region = feasibleRegion(problem);
    return {
      warnings,
      json: () => generatorsJson(problem, region),
      lines: () =>
        region.vertices.length === 0
          ? [plainText(words.plot.emptyRegion)]
          : generatorLines(problem, region, words),
    };
  });
}
