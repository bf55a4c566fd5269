// Runs each three.js snippet of the Code tab against the real library, and looks at what its renderer draws.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { test } from "node:test";
import { launch } from "./browser.js";

// Served from node_modules by the test itself, so nothing is fetched.
const ORIGIN = "http://localhost";

/** Runs in the page. Returns the colour in the middle of each quarter of the picture, top row first. */
async function draw(cases) {
  const THREE = await import("/three.module.js");
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(64, 64);
  const gl = renderer.getContext();
  const materials = ["red", "blue"].map((color) => [color, new THREE.MeshBasicMaterial({ color, side: THREE.DoubleSide })]);
  return cases.map((entry) => {
    const camera = new Function("THREE", `${entry.code}\nreturn camera;`)(THREE);
    const scene = new THREE.Scene();
    for (const [color, material] of materials) {
      const geometry = new THREE.BufferGeometry().setFromPoints(entry[color].flat().map((point) => new THREE.Vector3(...point)));
      scene.add(Object.assign(new THREE.Mesh(geometry, material), { renderOrder: scene.children.length }));
    }
    renderer.render(scene, camera);
    return [[16, 48], [48, 48], [16, 16], [48, 16]].map(([x, y]) => {
      const pixel = new Uint8Array(4);
      gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return pixel[0] > 200 ? "red" : pixel[2] > 200 ? "blue" : "nothing";
    });
  });
}

test("three.js draws each snippet's picture, with its near and far planes and its order of depth", async (context) => {
  const cases = JSON.parse(execFileSync("cargo", ["run", "--quiet", "--locked", "--example", "three-snippets"]));
  assert.equal(cases.length, 129);
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.endsWith(".js")) return route.fulfill({ contentType: "text/html", body: "" });
    return route.fulfill({ path: fileURLToPath(new URL(`node_modules/three/build${pathname}`, import.meta.url)) });
  });
  await page.goto(ORIGIN);
  // The blue triangles are drawn last: one behind a red one, one nearer than near, and one beyond far.
  for (const [index, colors] of (await page.evaluate(draw, cases)).entries()) {
    assert.deepEqual(colors, ["red", "nothing", "nothing", "red"], `${cases[index].name}\n${cases[index].code}`);
  }
});
