find_library(MORTISE_ASSIMP assimp REQUIRED)
mortise_format_plugin(assimp ${MORTISE_ASSIMP})
