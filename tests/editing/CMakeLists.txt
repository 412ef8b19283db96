mortise_tests(editing mortise_editing mortise_formats)
target_precompile_headers(test_editing PRIVATE <QTest> [["core/document/document.h"]])
