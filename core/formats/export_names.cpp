#include "core/formats/export_names.h"

#include <QRegularExpression>
#include <QSet>

namespace mortise {
namespace {

/// Blender holds 63 bytes of a name, and the endings that are added here need some of them.
constexpr qsizetype mostNameBytes = 44;

QString withoutGodotHints(QString name) {
    // Godot ignores case and trailing digits, and takes `_` for `-`. The `$` that it takes too is gone already.
    static const QRegularExpression hint(
        R"([-_](?=(noimp|col|convcol|colonly|convcolonly|occ|occonly|navmesh|vehicle|wheel|rigid|loop|cycle|alpha|vcol)[\d\s_]*$))",
        QRegularExpression::CaseInsensitiveOption);
    return name.replace(hint, " ");
}

QString safeName(QString name, EnginePreset preset) {
    static const QRegularExpression refusedByAny(R"([\x00-\x1f\x7f.:@/\\"%$*?<>|])");
    static const QRegularExpression refusedByUnreal(R"([^\p{L}\p{N}_])");
    static const QRegularExpression unrealPrefix("^(?=(UCX|UBX|UCP|USP|MCDCX|SOCKET|LOD\\d*)_)",
                                                 QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression unityLevelOfDetail(R"(_(?=LOD\d+$))", QRegularExpression::CaseInsensitiveOption);
    name = name.replace(refusedByAny, "_").trimmed();
    switch (preset) {
    case EnginePreset::Godot: return withoutGodotHints(name);
    case EnginePreset::Unity: return name.replace(unityLevelOfDetail, " ");
    case EnginePreset::Unreal: return name.replace(refusedByUnreal, "_").replace(unrealPrefix, "M_");
    default: break;
    }
    name.truncate(mostNameBytes);
    while (name.toUtf8().size() > mostNameBytes || (!name.isEmpty() && name.back().isHighSurrogate()))
        name.chop(1);
    return name;
}

/// Gives out safe names that differ in more than letter case.
class EngineNames {
public:
    explicit EngineNames(EnginePreset preset) : preset_(preset) {}

    std::string make(const std::string& wanted) {
        if (preset_ == EnginePreset::None)
            return wanted;
        const QString safe = safeName(QString::fromStdString(wanted), preset_);
        const QString stem = safe.isEmpty() ? "unnamed" : safe;
        QString name = stem;
        for (int& copies = copies_[stem.toLower()]; taken_.contains(name.toLower());)
            name = stem + u'_' + QString::number(++copies + 1);
        taken_.insert(name.toLower());
        return name.toStdString();
    }

private:
    EnginePreset preset_;
    QSet<QString> taken_;
    QHash<QString, int> copies_;
};

std::string colliderName(const std::string& solid, bool convex, int number, EnginePreset preset) {
    const std::string counted = QString("_%1").arg(number, 2, 10, QChar(u'0')).toStdString();
    if (preset == EnginePreset::Godot)
        return convex ? solid + counted + "-convcolonly" : solid + "_collider-colonly";
    if (preset == EnginePreset::Unreal && convex)
        return "UCX_" + solid + counted;
    return solid + "_collider" + (convex ? counted : "");
}

} // namespace

void nameForEngine(ExportLevel& level, EnginePreset preset) {
    EngineNames nodes(preset);
    for (ExportSolid& solid : level.solids)
        solid.name = nodes.make(nameInFile(solid));
    for (ExportEntity& entity : level.entities)
        entity.name = nodes.make(exportName(entity.node));
    EngineNames materials(preset);
    for (ExportMaterial& material : level.materials)
        if (!material.name.empty())
            material.name = materials.make(material.name);
    std::vector<int> counts(level.solids.size());
    for (ExportCollider& collider : level.colliders)
        collider.name = colliderName(level.solids[collider.solid].name, collider.convex,
                                     collider.convex ? counts[collider.solid]++ : 0, preset);
}

} // namespace mortise
