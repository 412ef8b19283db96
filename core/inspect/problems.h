#pragma once

#include "core/build/builder.h"

#include <QDeadlineTimer>
#include <QString>

namespace mortise::inspect {

struct Problem {
    enum class Kind : std::uint8_t {
        /// It is empty or unbounded, or passes a limit.
        BrokenBrush,
        /// The solid would be the same without it.
        CutsNothing,
        Buried,
        /// Brushes of the world that are not joined to its largest piece.
        Floating,
        /// An upright box with a side that is on neither whole millimetres nor 1/256 m.
        OffGrid,
        MissingTexture
    };

    Kind kind = Kind::BrokenBrush;
    /// None for a material.
    std::vector<PartId> parts;
    /// Plain text.
    QString message;
};

/// As the command line spells it.
[[nodiscard]] std::string_view nameOf(Problem::Kind kind);

/// Looks for problems a slice at a time. The level must not change between slices.
/// A node that is placed several times, or made of several pieces, is listed only if all of them have the problem.
class ProblemSearch {
public:
    ProblemSearch(const Document& document, const Builder& builder);

    /// Nothing if the deadline came first. Else all problems, by kind, and then in the order of the tree.
    [[nodiscard]] std::optional<std::vector<Problem>> advance(QDeadlineTimer deadline);

private:
    const Document& document_;
    const Builder& builder_;
    /// The first part of each node with a shape, from the last in the tree to the next to be looked at.
    std::vector<PartId> waiting_;
    std::vector<Problem> found_;
};

[[nodiscard]] std::vector<Problem> problemsOf(const Document& document, const Builder& builder);

} // namespace mortise::inspect
