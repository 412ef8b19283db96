#pragma once

#include "core/inspect/contacts.h"
#include "ui/inspectors/inspector.h"

class QListWidget;

namespace mortise::ui {

class StageBars;

/// Which brushes touch, as a graph over the level, and a flash of those that the last edit changed.
class ContactsInspector : public Inspector {
    Q_OBJECT

public:
    explicit ContactsInspector(Session& session);

protected:
    void refresh() override;
    void paintInView(QPainter& painter, const View& view) const override;

private:
    struct Spot {
        Vec3 centre{0};
        NodeKey owner = NodeKey::None;
        std::size_t piece = 0;
    };

    void flash();
    void selectPiece(int piece);

    inspect::ContactGraph graph_;
    /// By brush of the graph.
    std::vector<Spot> spots_;
    std::vector<ConvexShape> flashed_;
    QTimer flashTime_;
    QLabel* summary_;
    QLabel* lastEdit_;
    StageBars* stages_;
    QListWidget* pieces_;
};

} // namespace mortise::ui
