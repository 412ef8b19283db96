#include <QtPlugin>

Q_IMPORT_PLUGIN(GltfFormat)
Q_IMPORT_PLUGIN(MapFormat)
Q_IMPORT_PLUGIN(ObjFormat)
Q_IMPORT_PLUGIN(SceneFormat)
Q_IMPORT_PLUGIN(StlFormat)
