// Six spinning belts, with as many vertices as Halfturn's, in buffers that are reused.

import * as THREE from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { aircraft, litScene, merged, painted, stage } from "./common.js";

const [ROWS, COLUMNS] = [241, 5];
const { renderer, camera } = stage();
const object = aircraft(0.27);
const scene = litScene().add(object);
const axes = [
  [0, 0],
  [Math.PI, 0],
  [Math.PI / 2, 0],
  [-Math.PI / 2, 0],
  [0, Math.PI / 2],
  [0, -Math.PI / 2],
].map(([x, y]) => new THREE.Quaternion().setFromEuler(new THREE.Euler(x, y, 0)));
scene.add(
  merged(
    axes.map((q) =>
      painted(
        new THREE.BoxGeometry(0.4, 0.3, 0.01).translate(0, 0, 1).applyQuaternion(q),
        0xdcd8cf,
      ),
    ),
  ),
);

const belts = axes.map((q) => {
  const geometry = new THREE.PlaneGeometry(0.18, 0.73, COLUMNS - 1, ROWS - 1)
    .rotateX(Math.PI / 2)
    .translate(0, 0, 0.635)
    .applyQuaternion(q);
  const edges = new LineSegmentsGeometry().setPositions(new Float32Array(12 * (ROWS - 1)));
  const sides = [
    [0x7059b8, THREE.FrontSide],
    [0xf7dfa8, THREE.BackSide],
  ];
  for (const [color, side] of sides)
    scene.add(new THREE.Mesh(geometry, new THREE.MeshPhongMaterial({ color, side })));
  scene.add(new LineSegments2(edges, new LineMaterial({ color: 0x43305c, linewidth: 1.2 })));
  return { geometry, edges, straight: geometry.attributes.position.clone() };
});
scene.traverse((each) => Object.assign(each, { frustumCulled: false }));

const [turn, tip, spin] = [0, 0, 0].map(() => new THREE.Quaternion());
const shells = Array.from({ length: ROWS }, () => new THREE.Matrix4());
const [point, X, Z] = [new THREE.Vector3(), new THREE.Vector3(1, 0, 0), new THREE.Vector3(0, 0, 1)];

renderer.setAnimationLoop((time) => {
  for (const [row, shell] of shells.entries()) {
    spin.setFromAxisAngle(Z, time / 1000);
    tip.setFromAxisAngle(X, (Math.PI * row) / (ROWS - 1));
    shell.makeRotationFromQuaternion(
      turn.multiplyQuaternions(spin, tip).multiply(spin.invert()).multiply(tip.invert()),
    );
  }
  object.quaternion.copy(turn);
  for (const { geometry, edges, straight } of belts) {
    const { position } = geometry.attributes;
    for (let i = 0; i < straight.count; i++) {
      point.fromBufferAttribute(straight, i).applyMatrix4(shells[(i / COLUMNS) | 0]);
      position.setXYZ(i, point.x, point.y, point.z);
    }
    position.needsUpdate = true;
    geometry.computeVertexNormals();
    const { data } = edges.attributes.instanceStart;
    for (let end = 0; end < 4 * (ROWS - 1); end++) {
      const vertex = ((end >> 2) + (end & 1)) * COLUMNS + (end & 2 ? COLUMNS - 1 : 0);
      for (let k = 0; k < 3; k++) data.array[3 * end + k] = position.array[3 * vertex + k];
    }
    data.needsUpdate = true;
  }
  renderer.render(scene, camera);
});
