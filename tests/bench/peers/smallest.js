import { WebGLRenderer } from "three";
import { ArcballControls } from "three/addons/controls/ArcballControls.js";

window.parts = [WebGLRenderer, ArcballControls];
