// The scenes, in the order of the gallery. The file <id>.cpp defines <id>_scene().
HALFTURN_SCENE(trackball)
HALFTURN_SCENE(pair)
HALFTURN_SCENE(belt)
HALFTURN_SCENE(airy)
