import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ROOT } from './prepare.js';

const ID = 'virtual:notices';
const PACKAGE_NAME = /(?:from |import\(|url\()'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/g;

interface Manifest {
  readonly version: string;
  readonly license: string;
  readonly dependencies?: object;
}

function importedPackages(): string[] {
  return ['src-core', 'src-main', 'src-renderer']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(ROOT, folder, file),
      ),
    )
    .filter((path) => /(?<!\.d)\.(ts|svelte|css)$/.test(path))
    .flatMap((path) =>
      Array.from(readFileSync(path, 'utf8').matchAll(PACKAGE_NAME), ([, name]) => name),
    );
}

/** Every package that the source imports, and all that those depend on. */
function notices(): object[] {
  // Electron's runtime brings its own licence files, and the package only fetches it.
  const folders = new Map(
    importedPackages()
      .filter((name) => name !== 'electron')
      .map((name) => [join(ROOT, 'node_modules', name), name]),
  );
  const found = [];
  for (const [folder, name] of folders) {
    const {
      version,
      license,
      dependencies = {},
    } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    for (const needed of Object.keys(dependencies).filter(
      (other) => !other.startsWith('@types/'),
    )) {
      const nested = join(folder, 'node_modules', needed);
      folders.set(existsSync(nested) ? nested : join(ROOT, 'node_modules', needed), needed);
    }
    const text = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim())
      .join('\n\n');
    found.push({ name, version, license, text });
  }
  return found.sort((a, b) => a.name.replace('@', '').localeCompare(b.name.replace('@', ''), 'en'));
}

/** The third-party notices, as a module for the About dialog. */
export const noticesModule: Plugin = {
  name: 'notices',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(notices())}` : null),
};
