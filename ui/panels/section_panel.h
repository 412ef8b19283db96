#pragma once

#include <QScrollArea>
#include <QTimer>

#include <vector>

class QLabel;

namespace mortise::ui {

class PropertySection;
class Session;

/// Stacks sections in a panel that scrolls, and refreshes them after each change while it can be seen.
class SectionPanel : public QScrollArea {
public:
    /// It takes the sections over. `placeholder` shows while none of them has anything to say.
    SectionPanel(Session& session, std::vector<PropertySection*> sections, const QString& placeholder = {});

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    std::vector<PropertySection*> sections_;
    QLabel* placeholder_;
    QTimer soon_;
};

} // namespace mortise::ui
