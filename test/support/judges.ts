import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Debian's packages install for Debian's own interpreter, which need not be the first on the PATH. */
export const PYTHON =
  process.env.ETCHWAVE_PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3');

/** In CI a missing judge is a failure; elsewhere the caller skips its tests. */
function available(name: string, found: boolean): boolean {
  if (!found && process.env.CI) throw new Error(`${name} is missing, and CI may not skip its tests`);
  return found;
}

export function hasProgram(name: string): boolean {
  return available(name, spawnSync(name, ['--version']).error === undefined);
}

export function hasPythonModule(name: string): boolean {
  const probe = `import importlib.util, sys; sys.exit(importlib.util.find_spec('${name}') is None)`;
  return available(`Python's ${name}`, spawnSync(PYTHON, ['-c', probe]).status === 0);
}

/** Runs a script of test/oracle/ that reads JSON on standard input and ends its output with a line of JSON. */
export function askPython(script: string, question: unknown) {
  const run = spawnSync(PYTHON, ['-B', resolve(import.meta.dirname, '../oracle', script)], {
    input: JSON.stringify(question),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (run.status !== 0) throw new Error(`${script} failed:\n${run.stderr}`);
  return JSON.parse(run.stdout.trimEnd().split('\n').at(-1) ?? '');
}

const referenceFolder = process.env.ETCHWAVE_REFERENCE_DATA;

export function hasReferenceData(): boolean {
  return available('ETCHWAVE_REFERENCE_DATA', referenceFolder !== undefined && existsSync(referenceFolder));
}

/** A file of the reference data, such as `public/measured/MSL100.s2p`. */
export function referencePath(path: string): string {
  return resolve(referenceFolder ?? '', path);
}
