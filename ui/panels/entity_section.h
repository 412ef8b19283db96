#pragma once

#include "ui/panels/property_section.h"

namespace mortise::ui {

class PairsTable;
class TypedProperties;

/// The class and the properties that a game reads from entities and models.
class EntitySection : public PropertySection {
    Q_OBJECT

public:
    explicit EntitySection(Session& session);

    bool refresh() override;

private:
    void changeKey(const std::string& from, const std::string& to);
    void changeTypedValue(const std::string& key, const std::string& value);
    void changeValue(const std::string& key, const std::string& value);

    QLineEdit* className_ = nullptr;
    TypedProperties* typed_;
    PairsTable* pairs_;
};

} // namespace mortise::ui
