// Imports point one way: a folder of src imports only from the rows above its own.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const LAYERS = [
  ['math', 'text'],
  ['simulation', 'glossary'],
  ['framework'],
  ['distributions', 'chains', 'diagram-kit'],
  ['models'],
  ['scenario'],
  ['lessons', 'fitting', 'papers'],
  ['workers', 'api', 'search'],
  ['cli', 'ui'],
];

const DRAWS = /^ui\/|^diagram-kit\/|\/view\//;

/** Imports that only certain files may make, whatever their layer. */
const RESERVED: [imported: RegExp, importers: RegExp][] = [
  [/^(react|react-dom|zustand|zundo|lucide-react|@codemirror\/.*)(\/|$)|^diagram-kit(\/|$)|\/view(\/|$)/, DRAWS],
  [/^(katex|plotly\.js|react-plotly\.js)(\/|$)/, /^ui\//],
  [/^comlink$/, /^(workers|ui)\//],
];

const layerOf = (path: string): number => LAYERS.findIndex((row) => row.includes(path.split('/')[0]));

function faultsIn(file: string): string[] {
  if (layerOf(file) < 0) return [`${file} is in no layer.`];
  const imports = readFileSync(`src/${file}`, 'utf8').matchAll(/(?:\bfrom |\bimport\(?\s*)'([^']+)'/g);
  return [...imports].flatMap(([, specifier]) => {
    const local = /^[.#]/.test(specifier);
    const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : specifier.replace('#', '');
    const crosses = local && target.split('/')[0] !== file.split('/')[0];
    const upward = crosses && layerOf(target) >= layerOf(file);
    const reserved = RESERVED.some(([imported, importers]) => imported.test(target) && !importers.test(file));
    if (specifier.startsWith('.') && (crosses || specifier.startsWith('../../../')) && !/\.js(on)?$/.test(specifier))
      return [`src/${file} should import #${target}, not ${specifier}.`];
    return upward || reserved ? [`src/${file} may not import ${specifier}.`] : [];
  });
}

const faults = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|(^|\/)testing\//.test(file))
  .flatMap(faultsIn);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exit(1);
