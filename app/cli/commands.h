#pragma once

#include "core/csg/operation.h"

#include <functional>
#include <string>
#include <vector>

namespace mortise {
struct ExportOptions;
}

namespace mortise::cli {

struct Arguments {
    std::string input;
    /// Empty: nothing is written.
    std::string output;
    std::string script;
    /// For `boolean`, where `input` is the first operand.
    std::string secondInput;
    Operation operation = Operation::Add;
    std::string method = "routing";
    /// For `inspect`. No node: the whole level.
    std::string topic;
    std::string node;
    std::vector<std::string> textures;
    /// Three numbers each, or none.
    std::vector<double> viewer;
    std::vector<double> lookAt;
    double pixelError = 2;
    /// For `export`. Above 0: only a square of a planet's ground is written.
    double groundSide = 0;
    double mapScale = 32;
    /// For `export`: what the flags change in the scene's settings, in order.
    std::vector<std::function<void(ExportOptions&)>> exportChanges;
    bool savedSettings = true;
    bool watch = false;
    bool solid = false;
    bool stats = false;
};

/// These throw `Error` for bad input or a failed write.
void runExport(const Arguments& arguments);
void runEdit(const Arguments& arguments);
void runBoolean(const Arguments& arguments);
void runInspect(const Arguments& arguments);

} // namespace mortise::cli
