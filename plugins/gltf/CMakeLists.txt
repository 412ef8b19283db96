find_library(MORTISE_TINYGLTF tinygltf REQUIRED)
mortise_format_plugin(gltf ${MORTISE_TINYGLTF})
