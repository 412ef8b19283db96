find_package(CGAL REQUIRED)
mortise_tests(build mortise_inspect mortise_plugins CGAL::CGAL)
