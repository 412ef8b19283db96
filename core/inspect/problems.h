#pragma once

#include "core/build/builder.h"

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

/// By kind, and then in the order of the tree. A node in a prefab is listed only if all its instances have the problem.
[[nodiscard]] std::vector<Problem> problemsOf(const Document& document, const Builder& builder);

} // namespace mortise::inspect
