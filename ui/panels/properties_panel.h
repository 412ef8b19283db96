#pragma once

#include <QScrollArea>
#include <QTimer>

#include <vector>

class QLabel;

namespace mortise::ui {

class PropertySection;
class Session;

/// Shows what the selected nodes have in common, and edits them all at once.
class PropertiesPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertiesPanel(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    QLabel* nothingSelected_;
    std::vector<PropertySection*> sections_;
    QTimer soon_;
};

} // namespace mortise::ui
