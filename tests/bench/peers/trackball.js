import { ArcballControls } from "three/addons/controls/ArcballControls.js";
import { aircraft, litScene, stage } from "./common.js";

const { renderer, camera } = stage();
const scene = litScene().add(aircraft(1));
const draw = () => renderer.render(scene, camera);
new ArcballControls(camera, renderer.domElement).addEventListener("change", draw);
window.drawn = new Promise(requestAnimationFrame).then(draw);
const gl = renderer.getContext();
window.readPixel = () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
