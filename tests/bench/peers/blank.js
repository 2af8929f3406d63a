// The least that any page pays for a frame of WebGL.

const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
document.body.append(canvas);
const gl = canvas.getContext("webgl2", { alpha: false, antialias: true });

requestAnimationFrame(function draw(time) {
  gl.clearColor(Math.sin(time) ** 2, 1, 1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  requestAnimationFrame(draw);
});
