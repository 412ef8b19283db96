#pragma once

#include <string>
#include <vector>

namespace mortise::cli {

struct Arguments {
    std::string input;
    /// Empty: nothing is written.
    std::string output;
    std::string script;
    std::vector<std::string> textures;
    double mapScale = 32;
    bool solid = false;
    bool stats = false;
};

/// These throw `Error` for bad input or a failed write.
void runExport(const Arguments& arguments);
void runEdit(const Arguments& arguments);

} // namespace mortise::cli
