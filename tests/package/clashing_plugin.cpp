#include "core/formats/plugin.h"

class ClashingPlugin : public QObject, public mortise::Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_PLUGIN_IID)
    Q_INTERFACES(mortise::Plugin)

public:
    [[nodiscard]] std::vector<mortise::GeneratorKind> generators() const override {
        const auto flat = [](const mortise::Parameters&) { return std::vector<mortise::Piece>{{{{}}}}; };
        return {{.name = "box", .pieces = flat}, {.name = "flat", .pieces = flat}};
    }

    [[nodiscard]] std::vector<mortise::MeshFileFormat> formats() const override {
        const auto fail = [](std::string_view) -> mortise::PolygonMesh { throw std::runtime_error("byte 3: no luck"); };
        return {{.name = "Unlucky", .extensions = {"luck"}, .read = fail}};
    }
};

#include "clashing_plugin.moc"
