mortise_library(geometry glm::glm Boost::headers TBB::tbb)
mortise_optimise_hard(geometry)
