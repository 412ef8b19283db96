// Prints the least milliseconds of processor time that Manifold's WebAssembly build takes for the benchmark's sphere.
// It is copied beside its package in the build folder and run there.
import load from "manifold-3d";

const library = await load();
library.setup();

/** @type {(point: number[]) => number} */
const sphere = ([x, y, z]) => 5 - Math.sqrt(x * x + y * y + z * z);

let best = Infinity;
for (let run = 0; run < 10; ++run) {
  const start = process.cpuUsage();
  const solid = library.Manifold.levelSet(sphere, { min: [-6, -6, -6], max: [6, 6, 6] }, 0.25);
  solid.numTri();
  const { user, system } = process.cpuUsage(start);
  best = Math.min(best, (user + system) / 1000);
  solid.delete();
}
console.log(best);
