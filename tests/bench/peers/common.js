import * as THREE from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";

export function stage() {
  const renderer = new THREE.WebGLRenderer({ antialias: true });
  renderer.setSize(640, 480);
  renderer.setClearColor(0xfcfaf6);
  document.body.append(renderer.domElement);
  const camera = new THREE.PerspectiveCamera(24, 640 / 480, 1, 20);
  camera.position.set(2, 2, 5);
  camera.lookAt(0, 0, 0);
  return { renderer, camera };
}

export function litScene() {
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(-1, 2, 2);
  return new THREE.Scene().add(sun, new THREE.AmbientLight(0xffffff, 1));
}

export function painted(geometry, color) {
  const rgb = new THREE.Color(color).toArray();
  const colors = Float32Array.from(geometry.attributes.position.array, (_, i) => rgb[i % 3]);
  return geometry.setAttribute("color", new THREE.BufferAttribute(colors, 3));
}

export const merged = (geometries) =>
  new THREE.Mesh(mergeGeometries(geometries), new THREE.MeshPhongMaterial({ vertexColors: true }));

/** One mesh of about as many triangles as Halfturn's aircraft, in a glass ball. */
export function aircraft(radius) {
  const parts = [
    [0xdde1e8, 0.9, 0.13, 0.13, 0, 0, 0],
    [0xf4c430, 0.2, 0.45, 0.03, 0.1, 0.45, 0],
    [0x1c8c9c, 0.2, 0.45, 0.03, 0.1, -0.45, 0],
    [0xdde1e8, 0.1, 0.3, 0.02, -0.75, 0, 0],
    [0xc8374b, 0.12, 0.02, 0.2, -0.75, 0, 0.15],
    [0x39465c, 0.2, 0.08, 0.08, 0.25, 0, 0.1],
  ].map(([color, a, b, c, ...place]) =>
    painted(new THREE.SphereGeometry(1, 20, 16).scale(a, b, c).translate(...place), color),
  );
  const glass = new THREE.MeshPhongMaterial({ color: 0x6f93b8, transparent: true, opacity: 0.15 });
  const group = new THREE.Group().add(
    merged(parts),
    new THREE.Mesh(new THREE.SphereGeometry(1, 48, 24), glass),
  );
  group.scale.setScalar(radius);
  return group;
}
