// npm run bench -- [NETLIB_FOLDER] [--only netlib,peers,steps,page,growth]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { build } from '../scripts/prepare.js';

const PARTS = {
  netlib: { module: './netlib.js', needsFolder: true },
  peers: { module: './peers.js', needsFolder: true },
  steps: { module: './steps.js' },
  page: { module: './page.js' },
  growth: { module: './growth.js' },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' } },
});
const chosen = values.only?.split(',') ?? Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`--only takes ${Object.keys(PARTS).join(', ')}; not “${unknown}”.`);
  process.exit(2);
}

build();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of chosen) {
  console.log(`\n# ${name}`);
  const { module, needsFolder } = PARTS[name];
  if (needsFolder && !positionals[0])
    console.log('Skipped: it needs the folder of Netlib problems.');
  else await (await import(module)).measure(positionals[0]);
}
