find_package(CGAL REQUIRED)
mortise_tests(build mortise_plugins CGAL::CGAL)
