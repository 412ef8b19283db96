#pragma once

#include <QHash>
#include <QImage>
#include <QStringList>

namespace mortise {

/// The wall textures of a WAD2 (Quake) or WAD3 (Half-Life) file. Names match in any letter case.
class WadFile {
public:
    /// Reads the directory. Throws `Error`, which names the file.
    explicit WadFile(const QString& path);

    /// In file order, each once.
    [[nodiscard]] const QStringList& names() const { return names_; }
    /// These are empty if there is no such texture, or it is damaged.
    [[nodiscard]] QSize size(const QString& name) const;
    [[nodiscard]] QImage image(const QString& name) const;

private:
    struct Lump {
        qint64 start = 0;
        qint64 size = 0;
    };

    [[nodiscard]] QByteArray bytesOf(const Lump& lump) const;
    [[nodiscard]] QList<QRgb> sharedPalette() const;

    QString path_;
    bool ownPalettes_ = false;
    QStringList names_;
    QHash<QString, Lump> textures_;
    Lump palette_;
};

} // namespace mortise
