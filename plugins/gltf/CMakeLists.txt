find_library(MORTISE_TINYGLTF tinygltf REQUIRED)
find_library(MORTISE_MESHOPTIMIZER meshoptimizer REQUIRED)
mortise_format_plugin(gltf ${MORTISE_TINYGLTF} ${MORTISE_MESHOPTIMIZER})
