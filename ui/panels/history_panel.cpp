#include "ui/panels/history_panel.h"

#include "core/document/document.h"
#include "ui/window/session.h"

namespace mortise::ui {

HistoryPanel::HistoryPanel(Session& session) {
    setEmptyLabel(tr("Start"));
    setUniformItemSizes(true);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setStack(&session.document().undoStack());
    connect(&session, &Session::replaced, this, [this, &session] { setStack(&session.document().undoStack()); });
}

} // namespace mortise::ui
