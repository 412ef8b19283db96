#pragma once

#include "ui/panels/outliner_row_painter.h"
#include "ui/panels/outliner_rows.h"

#include <QAbstractScrollArea>
#include <QTimer>

class QLineEdit;

namespace mortise::ui {

class Session;

/// The CSG tree. It paints the visible rows straight from the document and the selection. A QTreeView would mirror
/// both, at a cost for each row that is removed or selected, which is seconds in a large level.
class OutlinerView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit OutlinerView(Session& session, QWidget* parent = nullptr);

    void setFilter(const QString& text);
    /// Opens a field over the name of the node that was selected last.
    void rename();
    /// In the coordinates of `viewport()`. Nothing if the node is not listed.
    [[nodiscard]] std::optional<OutlinerCells> cellsOf(NodeKey key) const;

    /// These go by row, for screen readers as much as for painting. Negative: no row.
    [[nodiscard]] int rowCount() const { return rows_.count(); }
    [[nodiscard]] int currentRow() const { return current_ < rowCount() ? current_ : -1; }
    [[nodiscard]] int rowAt(const QPoint& point) const;
    [[nodiscard]] OutlinerCells cellsAt(int row) const;
    [[nodiscard]] const Node& nodeAt(int row) const;
    [[nodiscard]] OutlinerRowState stateAt(int row) const;

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Where dragged rows would land.
    struct Drop {
        NodeKey parent = NodeKey::Root;
        /// None: at the end.
        std::optional<std::size_t> index;
        /// A line between rows, or a whole row to drop into.
        QRect mark;
    };

    void startOver();
    void rowsChanged();
    void fitScrollBar();
    void revealSelection();
    void scrollTo(int row);
    [[nodiscard]] QString tooltipAt(const QPoint& point) const;

    bool pressButtonAt(int row, const QPoint& point);
    void selectRow(int row, Qt::KeyboardModifiers modifiers);
    void setOpen(NodeKey key, bool open);
    [[nodiscard]] Drop dropAt(const QPoint& point) const;
    void dragOn();
    void endDrag();
    void finishRenaming();

    Session& session_;
    OutlinerRows rows_;
    QLineEdit* nameField_;
    NodeKey renamed_ = NodeKey::None;
    /// The row that the keys move from, and the one that a range starts at.
    int current_ = -1;
    int anchor_ = -1;
    bool selectingHere_ = false;
    std::optional<QPoint> pointer_;
    std::optional<QPoint> pressedAt_;
    std::optional<Drop> drop_;
    QTimer dragTicks_;
};

} // namespace mortise::ui
