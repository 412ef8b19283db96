#pragma once

#include "core/editing/view.h"
#include "core/inspect/routing.h"

class QPainter;

namespace mortise::ui {

/// How the evaluator cut some brushes, copied so that it can be shown while the level moves on.
class CutBrushes {
public:
    /// A brush that touches, with the groups that it is in, the outermost first.
    struct Neighbour {
        struct Above {
            PartId part = PartId::None;
            SharedNode node;
        };
        std::vector<Above> path;
        ConvexShape shape;

        [[nodiscard]] const Node& node() const { return *path.back().node; }
    };
    struct Cell {
        inspect::RoutedCell routed;
        /// By stage.
        std::vector<Neighbour> neighbours;
    };
    struct Piece {
        std::size_t cell = 0;
        inspect::RoutedPiece routed;
        QString reason;
    };
    enum class Colouring : std::uint8_t { Fate, Category, Brush };

    CutBrushes() = default;
    /// Takes the brushes in turn until there are as many pieces as can be painted.
    CutBrushes(const Builder& builder, std::span<const PartId> parts);

    [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
    [[nodiscard]] std::size_t sliverCount() const { return slivers_.size(); }
    [[nodiscard]] bool complete() const { return complete_; }

    /// Nearest first, removed ones too.
    [[nodiscard]] std::vector<std::size_t> piecesUnder(const View& view, const Vec2& pixel) const;
    void paint(QPainter& painter, const View& view, Colouring colouring) const;

private:
    struct Diagonal {
        Vec3 from{0};
        Vec3 to{0};
        Vec3 normal{0};
    };

    void addTriangles(const Patch& patch);
    [[nodiscard]] QColor colourOf(const Piece& piece, Colouring colouring) const;

    std::vector<Cell> cells_;
    std::vector<Piece> pieces_;
    std::vector<Diagonal> diagonals_;
    std::vector<Vec3> slivers_;
    bool complete_ = true;
};

/// The last step that did more than let the piece pass. Null if none did.
[[nodiscard]] const inspect::RouteStep* decidingStep(const inspect::RoutedPiece& piece);

} // namespace mortise::ui
