#pragma once

#include <QUndoView>

namespace mortise::ui {

class Session;

/// The steps that can be undone and redone. A click goes back or forward to any of them.
class HistoryPanel : public QUndoView {
    Q_OBJECT

public:
    explicit HistoryPanel(Session& session);
};

} // namespace mortise::ui
