find_package(CGAL REQUIRED)
mortise_tests(build mortise_inspect mortise_plugins CGAL::CGAL)
set_source_files_properties(exact_oracle.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
