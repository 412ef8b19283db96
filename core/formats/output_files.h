#pragma once

#include <QString>

#include <memory>
#include <string_view>
#include <vector>

class QSaveFile;

namespace mortise {

/// The file that a format writes, and any companions of it. Nothing on disk changes until `commit`.
/// All methods throw `Error` when the disk refuses.
class OutputFiles {
public:
    explicit OutputFiles(const QString& path);
    ~OutputFiles();

    [[nodiscard]] const QString& path() const { return path_; }
    /// Absolute.
    [[nodiscard]] std::string folder() const;

    /// Appends to the main file. Small pieces are gathered first.
    void write(std::string_view bytes);
    /// A whole file, by its name, in the folder of the main one.
    void addCompanion(const QString& name, std::string_view bytes);
    void commit();

private:
    void open(const QString& path);
    void flush();

    QString path_;
    /// The main file is the first.
    std::vector<std::unique_ptr<QSaveFile>> files_;
    std::string pending_;
};

} // namespace mortise
