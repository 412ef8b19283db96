mortise_library(geometry glm::glm Boost::headers TBB::tbb)
