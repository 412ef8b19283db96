mortise_tests(document mortise_document)
target_precompile_headers(test_document PRIVATE <QTest> [["core/document/document.h"]])
