find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Concurrent Svg 3DCore 3DRender)

mortise_library(ui mortise_editing mortise_inspect mortise_formats mortise_translations Qt6::Widgets Qt6::Concurrent Qt6::3DCore Qt6::3DRender)
target_compile_definitions(mortise_ui PUBLIC MORTISE_VERSION="${PROJECT_VERSION}")
# Widget code gains nothing from more, and compiles a third faster.
target_compile_options(mortise_ui PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(mortise_ui PROPERTIES AUTOMOC ON)
target_precompile_headers(mortise_ui PRIVATE
    <QAction> <QApplication> <QBoxLayout> <QDialog> <QDockWidget> <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPainter>
    <QPushButton> <QSettings> <QTimer> <QToolButton> <Qt3DCore/QEntity> <QFutureWatcher> <QMainWindow> <glm/ext/matrix_transform.hpp>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resource_files CONFIGURE_DEPENDS ${resources}/*)
list(FILTER resource_files EXCLUDE REGEX "/resources/builtin/") # core/assets holds these.
qt_add_resources(mortise_ui resources PREFIX / BASE ${resources} FILES ${resource_files})
