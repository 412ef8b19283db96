#pragma once

#include "ui/inspectors/cut_brushes.h"
#include "ui/inspectors/inspector.h"

class QComboBox;
class QTableWidget;
class QTreeWidget;

namespace mortise::ui {

/// The pieces of the selected brushes in the viewports, and for the chosen piece its way through the routing table.
class RoutingInspector : public Inspector {
    Q_OBJECT

public:
    explicit RoutingInspector(Session& session);

    bool takeClick(const View& view, const Vec2& pixel) override;

protected:
    void refresh() override;
    void paintInView(QPainter& painter, const View& view) const override;

private:
    [[nodiscard]] std::vector<PartId> selectedShapes() const;
    void showSummary();
    void choose(std::size_t piece);
    void showStages();
    void showTable();
    void chooseStage(int stage);
    [[nodiscard]] const CutBrushes::Piece& piece() const { return cut_.pieces()[piece_]; }
    [[nodiscard]] const CutBrushes::Cell& cell() const { return cut_.cells()[piece().cell]; }

    CutBrushes cut_;
    std::size_t piece_ = 0;
    /// Negative: none.
    int stage_ = -1;
    QLabel* summary_;
    QLabel* reason_;
    QWidget* details_;
    QComboBox* colouring_;
    QComboBox* version_;
    QTreeWidget* stages_;
    QTableWidget* table_;
};

} // namespace mortise::ui
