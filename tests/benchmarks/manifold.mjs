// manifold.mjs OPERANDS: the time that Manifold's WebAssembly build takes for the booleans of a scene.
// It is copied beside its package in the build folder and run there.
import { readFileSync } from "node:fs";
import load from "manifold-3d";

/** @typedef {{op: "add" | "subtract" | "intersect", corners: number[][], children: Operand[], hull?: Solid}} Operand */
/** @typedef {import("manifold-3d").Manifold} Solid */

const library = await load();
library.setup();
const { Manifold } = library;

/** Manifold is lazy; asking for a count makes it work. @type {(solid: Solid) => Solid} */
const finished = (solid) => (solid.numTri(), solid);

/** @type {(node: Operand) => void} */
function makeHulls(node) {
  if (node.corners.length > 0) node.hull = finished(Manifold.hull(node.corners));
  node.children.forEach(makeHulls);
}

/** In slices, since one long list exhausts the stack of WebAssembly. @type {(solids: Solid[]) => Solid} */
function unionOf(solids) {
  const slice = 256;
  if (solids.length <= slice) return Manifold.union(solids);
  const unions = [];
  for (let first = 0; first < solids.length; first += slice) unions.push(finished(unionOf(solids.slice(first, first + slice))));
  return unionOf(unions);
}

/** Neighbours with one operation are handed over together, which Manifold does fastest. @type {(node: Operand) => Solid} */
function solidOf(node) {
  if (node.hull) return node.hull;
  let solid = unionOf([]);
  let waiting = [];
  node.children.forEach((child, i) => {
    waiting.push(solidOf(child));
    if (child.op !== "intersect" && node.children[i + 1]?.op === child.op) return;
    solid = solid[child.op](unionOf(waiting));
    waiting = [];
  });
  return solid;
}

/** @type {Operand} */
const world = JSON.parse(readFileSync(process.argv[2], "utf8"));
makeHulls(world);
const start = performance.now();
const result = finished(solidOf(world));
console.log(JSON.stringify({ ms: performance.now() - start, volume: result.volume() }));
