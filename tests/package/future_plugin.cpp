#include <QtPlugin>

class FuturePlugin : public QObject {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "mortise.Plugin/99")
};

#include "future_plugin.moc"
