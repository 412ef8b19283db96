#pragma once

#include "core/document/node.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QGridLayout;
class QLineEdit;

namespace mortise::ui {

class Session;

/// The one value that several things share, or nothing.
template <typename Value>
class Shared {
public:
    void add(const Value& value) {
        if (!std::exchange(any_, true))
            first_ = value;
        mixed_ = mixed_ || value != first_;
    }
    [[nodiscard]] bool any() const { return any_; }
    [[nodiscard]] std::optional<Value> value() const { return any_ && !mixed_ ? std::optional(first_) : std::nullopt; }

private:
    Value first_{};
    bool any_ = false;
    bool mixed_ = false;
};

/// Some rows of the properties panel that belong together.
class PropertySection : public QWidget {
    Q_OBJECT

public:
    /// Reads the selection again. False if the section has nothing to say of it.
    virtual bool refresh() = 0;

protected:
    PropertySection(Session& session, const QString& heading);

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] std::vector<const Node*> selectedNodes() const;
    void editSelected(const QString& label, const std::function<void(Node&)>& edit);

    void addRow(const QString& label, QWidget* field);
    void showRow(QWidget* field, bool shown);
    /// These call back only when the user has changed them.
    QLineEdit* addTextRow(const QString& label, const char* name, std::function<void(const std::string&)> entered);
    QCheckBox* addCheckRow(const QString& text, const char* name, std::function<void(bool)> clicked);
    void showText(QLineEdit* field, const Shared<std::string>& text);
    void showCheck(QCheckBox* box, const Shared<bool>& checked);

private:
    Session& session_;
    /// Not a QFormLayout: in Qt 6.4, one with a hidden row and a label that wraps writes outside its arrays.
    QGridLayout* form_;
};

} // namespace mortise::ui
