// AssemblyScript. What the host calls: see kernels.ts.
export { readGrid } from './grid';
export { readLine, readRing, readSphere } from './samples';
export { sumWaves } from './sum';
